"""What a reviewer can answer on the screen, and where each answer goes in the project file."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import polars as pl

from checker.audit.input_files import Inputs
from checker.audit.member_answers import member_names
from checker.audit.results import AuditResults
from checker.engine.places import BUILDING, STOREY
from checker.inputs.files.project import Project, project_file_for
from checker.inputs.files.project_writing import Keys
from checker.inputs.forces.combinations import column_or_null
from checker.inputs.forces.join import ONLY
from checker.inputs.problems import Problem
from checker.inputs.vocabulary import BUILDING_TOPIC, STOREY_TOPIC, vocabulary_of

_HOME_KINDS = {STOREY_TOPIC: STOREY, BUILDING_TOPIC: BUILDING}  # by a field's topic, the rows that hold it


def project_file_of(inputs: Inputs) -> Path | None:
    """The project file that these inputs have, or would find next time. None if they would find none."""
    if inputs.project.path:
        return inputs.project.path
    paths = [source for source in inputs.members if isinstance(source, Path)]
    folders = {project_file_for(path).parent.resolve() for path in paths}
    results_folders = [path for path in paths if path.is_dir()]
    if len(folders) == 1:
        return project_file_for(paths[0])
    if len(folders) == 2 and len(results_folders) == 1:
        return project_file_for(results_folders[0])
    return None


def saved_answers(project: Project) -> dict[Keys, str]:
    answers: dict[Keys, str] = {}
    for section, pairs in (("map", project.mapping), ("set", project.shared), ("building", project.building)):
        answers |= {(section, name): value for name, value in pairs.items()}
    for member, pairs in project.members.items():
        answers |= {("members", member, name): value for name, value in pairs.items()}
    return answers


def unread_columns(audit: AuditResults) -> list[Problem]:
    """One problem for each header that is not recognised, or that was refused. Errors come first."""
    vocabulary = vocabulary_of(audit.book)
    by_header: dict[str, Problem] = {}
    for problem in sorted(audit.problems, key=lambda problem: problem.severity != "error"):
        if (
            problem.column
            and problem.row is None
            and (problem.severity == "error" or not vocabulary.read(problem.column))
        ):
            by_header.setdefault(problem.column, problem)
    return list(by_header.values())


class Reach(NamedTuple):
    """Whom the answer to one question can be given for."""

    members: Sequence[str]  # those that wait for it, by their names in the project file
    for_all: Keys | None = None  # where one answer for all goes; None if it would overrule what the input states
    count_of_all: int = 0  # the members that such an answer reaches
    is_building_fact: bool = False  # it cannot differ within the building


def reach_of(audit: AuditResults, field: str) -> Reach:
    definition = audit.book.fields[field]
    rows = _rows_for(audit, field)
    home_kind = _HOME_KINDS.get(definition.topic)
    if home_kind and not definition.inherited and home_kind in rows["kind"]:
        # The result that waits may be another row's, which reads this figure through a link.
        rows = rows.filter(pl.col("kind") == home_kind)
        if not (rows["waits"] & rows["is_empty"]).any():
            rows = rows.with_columns(waits="is_empty")
    name = pl.when(pl.col("waits").all().over("member")).then("member").otherwise("section")
    members = rows.select(name.filter("waits").unique(maintain_order=True)).to_series().to_list()
    if home_kind == STOREY and not definition.inherited:  # no figure holds for every storey
        return Reach(members)

    count = rows.filter("is_empty")["member"].n_unique()
    buildings = rows.filter(pl.col("kind") == BUILDING)
    if buildings.is_empty() or not (definition.inherited or home_kind):
        return Reach(members, ("set", field), count)
    # Under `set`, an inherited field would overrule the storeys. Under `building`, it would overrule the buildings.
    if not buildings["is_empty"].all():
        return Reach(members)
    may_differ = buildings["member"].n_unique() > 1 or definition.type == "number"
    return Reach(members, ("building", field), count, is_building_fact=home_kind == BUILDING and not may_differ)


def _rows_for(audit: AuditResults, field: str) -> pl.DataFrame:
    """Each row but the programs' notes: its names and kind, whether its cell is empty, and whether it waits for it."""
    outcomes = [
        number
        for number, outcome in enumerate(audit.outcomes)
        if outcome.status == "incomplete" and field in outcome.basis.missing
    ]
    waiting_rows = audit.verdicts.filter(pl.col("outcome").is_in(outcomes))["index"]
    rows = audit.members.select(
        member=member_names(audit.members, with_section=False),
        section=member_names(audit.members, with_section=True),
        kind=audit.kinds,
        is_empty=column_or_null(audit.members, field).is_null(),
        waits=audit.first_rows.is_in(audit.first_rows.gather(waiting_rows).implode()),
        is_note=column_or_null(audit.members, ONLY).is_not_null(),
    )
    return rows.filter(~pl.col("is_note"))
