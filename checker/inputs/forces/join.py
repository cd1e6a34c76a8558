"""Joins tables of forces to a schedule: a row for each section and combination."""

from collections.abc import Iterator, Mapping

import polars as pl

from checker.base.errors import fail
from checker.base.text import COMMA, Text
from checker.inputs.coding import nulls_like, spread_over_rows
from checker.inputs.forces.combinations import (
    GROUP,
    any_filled,
    classify_forces,
    column_or_null,
    force_fields,
    named_by_folder,
    pair_service_combinations,
)
from checker.inputs.forces.envelopes import cross_envelopes
from checker.inputs.forces.matching import (
    ALONG,
    DRAWN,
    ELEMENT,
    FORCE,
    LENGTH,
    REACH,
    SHARE,
    link_sections,
    locate_rows,
)
from checker.inputs.forces.member_parts import add_rows_for_parts, is_part, keep_like_pairs
from checker.inputs.forces.stations import (
    COPY,
    PLACE,
    assign_positions,
    evaluate_column,
    forces_at_sections,
    label_by_place,
    match_sections,
)
from checker.inputs.frames import first_of_group, stable_order, take_over, take_rows, with_columns
from checker.inputs.problems import Problem, Severity, list_first_few
from checker.inputs.schedule import BAD, FILE, PART, ROLE, ROLE_FORCES, ROLE_PROGRAM, ROW
from checker.inputs.sheet import BUILDING, CASE, ID, KIND, MODEL_ID, SECTION, STOREY
from checker.inputs.vocabulary import Vocabulary
from checker.language.notation import assumed_column, doubt_column

FORCE_FILE = "_force_file"
FORCE_ROW = "_force_row"
ONLY = "_only"  # the name of a field: the row is no section, and gets only the checks that this field asks for
_FROM_PROGRAM = pl.col(ROLE) == ROLE_PROGRAM
_NO_MEMBER = Text(
    "These forces match no member, and were not used ({count} in all, from row {row}): {names}.",
    "以下内力在构件表中没有对应的构件，未予采用（共 {count} 个，自第 {row} 行起）：{names}。",
)
_NO_SECTION = Text(
    "These members have no section where some of their forces act ({count} in all, from row {row}): {names}.",
    "以下构件的部分内力没有对应的截面，未予验算（共 {count} 个，自第 {row} 行起）：{names}。",
)
_NOT_DRAWN = Text(
    "These members, or parts of them, are not in the schedule, and have no bars ({count} in all): {names}.",
    "以下构件全部或部分不在构件表中，已按无实配钢筋验算（共 {count} 个）：{names}。",
)


class ForceJoin:
    """Joins `forces` to the sections in `drawn`. `cases` holds the user's PATTERN=KIND pairs.

    `rows` gives every drawn section, and also the members of a program's output that are not drawn.
    The frame `forces` is emptied, so that its memory can be freed.
    """

    def __init__(
        self, drawn: pl.DataFrame, forces: pl.DataFrame, vocabulary: Vocabulary, cases: Mapping[str, str]
    ) -> None:
        if vocabulary.joining is None:
            raise fail("This rulebook cannot read tables of forces.", "本规则库不支持读取内力表。")
        # Storeys and buildings take no forces, and pass through as they are.
        is_place = column_or_null(drawn, KIND).cast(pl.String).is_in([STOREY, BUILDING]).fill_null(False)
        self._places = drawn.clear()
        if KIND in drawn:
            self._places = drawn.filter(is_place)
            drawn = drawn.filter(~is_place)
        if drawn.is_empty():
            _refuse_forces_without_schedule(forces)
        self.joining = vocabulary.joining
        self.drawn = drawn
        forces, self.problems = classify_forces(cross_envelopes(take_over(forces), self.joining), cases, self.joining)
        note_fields = _note_fields(forces, vocabulary)
        self._notes = with_columns(forces, [note_fields])[note_fields.is_not_null().arg_true()].with_row_index(GROUP)
        if self._notes.height:
            forces = take_rows([forces], note_fields.is_null().arg_true())
        self.forces = add_rows_for_parts(forces, drawn, self.joining)
        self._located = locate_rows(self.forces)
        self._pairs = self._find_pairs()
        self._unjoined = self._unjoined_sections()
        self._undrawn_rows = self._find_undrawn_rows()

    def rows(self, most: int | None = None) -> Iterator[pl.DataFrame]:
        """All the rows at once, or in pieces of about `most` rows. Neighbouring rows of one name stay together.

        The forces are let go with the last piece, which frees their memory.
        """
        starts = self._piece_starts(most)
        for start, stop in zip(starts, [*starts[1:], self.drawn.height], strict=True):
            yield self._piece(start, stop)

    def _piece(self, start: int, stop: int) -> pl.DataFrame:
        """The rows of the drawn sections with these indexes. The last piece also has all that is not drawn."""
        in_piece = pl.col(DRAWN).is_between(start, stop, closed="left")
        frames = [self._unjoined.filter(in_piece), self._join_pairs(start, stop)]
        sections = _sorted_by(frames, pl.concat([frame[DRAWN] for frame in frames]))
        groups = first_of_group(sections, [DRAWN, STOREY, SECTION]).alias(GROUP)
        parts = [_sorted_by([take_over(sections).insert_column(0, groups)], groups)]
        if start == 0 and self._places.height:
            parts.insert(0, self._places.with_row_index(GROUP))
        if stop == self.drawn.height:
            parts += [self._undrawn_sections(), self._notes]
        return self._combine(parts)

    def _piece_starts(self, most: int | None) -> list[int]:
        """The index of the first drawn section of each piece."""
        if not most:
            return [0]
        names = self.drawn.select(ID).with_row_index(DRAWN)
        first_of_name = names.select(pl.col(DRAWN).min().over(pl.col(ID).rle_id())).to_series()
        sections_at_breaks = self._pairs[DRAWN].gather_every(most, most)
        return sorted({0, *first_of_name.gather(sections_at_breaks)})

    def _combine(self, parts: list[pl.DataFrame]) -> pl.DataFrame:
        """One frame of the parts, in which no two sections have the same number."""
        renumbered = []
        offset = 0
        for part in parts:
            renumbered.append(with_columns(part, [part[GROUP] + offset]))
            offset += part.height
        filled = [part for part in renumbered if part.height]
        rows = pl.concat(filled or renumbered[:1], how="diagonal_relaxed")
        kept = [column for column in rows if column.name not in (DRAWN, ROLE) and column.dtype != pl.Null]
        return pair_service_combinations(pl.DataFrame(kept), self.joining)

    def _find_pairs(self) -> pl.DataFrame:
        """Each section with each row of forces that acts on it. Reports the forces that find no section."""
        linked, incomplete = link_sections(self.drawn, self._located)
        linked = keep_like_pairs(linked, self.drawn, self.forces, self.joining)
        linked = assign_positions(linked, self.forces, self._depths(self.drawn)[linked[DRAWN]], self.joining)
        pairs = match_sections(linked, self.drawn, self.forces, self.joining)
        without_section = self._rows_without_section(linked, pairs)
        self._refuse_incomplete_sections(incomplete)
        is_typed = self.forces[ROLE] != ROLE_PROGRAM
        without_member = self._unpaired_rows(linked)
        self._report(self._labels(without_section.filter(is_typed[without_section])), _NO_SECTION, "error")
        self._report(self._labels(without_member.filter(is_typed[without_member])), _NO_MEMBER)
        return self._drop_disagreeing_pairs(pairs).sort(DRAWN, FORCE, COPY)

    def _rows_without_section(self, linked: pl.DataFrame, pairs: pl.DataFrame) -> pl.Series:
        """The indexes of the rows of forces that have a valid member, but act on none of its sections."""

        def keys_of(frame: pl.DataFrame) -> pl.Series:
            return frame[FORCE] * 2 + frame[COPY].cast(pl.UInt32)  # a row and its copy each need a section

        is_unpaired = pl.ones(2 * self.forces.height, pl.Boolean, eager=True).scatter(keys_of(pairs), False)
        is_on_valid_section = ~self.drawn[BAD][linked[DRAWN]]
        return linked[FORCE].filter(is_unpaired[keys_of(linked)] & is_on_valid_section).unique().sort()

    def _refuse_incomplete_sections(self, indexes: pl.Series) -> None:
        why = Text("The forces lack one of these segments.", "内力表中缺少其中的某一段。")
        for file, row, name in self.drawn[indexes].select(FILE, ROW, ID).unique(maintain_order=True).iter_rows():
            self.problems.append(Problem(why, file, row, MODEL_ID, name))
        self.drawn = self.drawn.with_columns(pl.col(BAD) | pl.int_range(pl.len()).is_in(indexes.implode()))

    def _depths(self, frame: pl.DataFrame) -> pl.Series:
        return evaluate_column(frame, column_or_null(frame, self.joining.end_zone.depth).cast(pl.Float64))

    def _unpaired_rows(self, pairs: pl.DataFrame) -> pl.Series:
        """The indexes of the rows of forces that are in no pair."""
        return pl.ones(self.forces.height, pl.Boolean, eager=True).scatter(pairs[FORCE], False).arg_true()

    def _labels(self, rows: pl.Series) -> pl.DataFrame:
        """What names these rows of forces, and where they stand."""
        return self.forces.select(pl.selectors.by_name(FILE, ROW, ROLE, ID, STOREY, SECTION, require_all=False))[rows]

    def _report(self, rows: pl.DataFrame, why: Text, severity: Severity = "warning") -> None:
        """Adds one problem for each file, which lists the members of these rows."""
        parts = [pl.col(ID), column_or_null(rows, STOREY), column_or_null(rows, SECTION)]
        label = pl.concat_str(parts, separator=" / ", ignore_nulls=True)
        files = rows.group_by(FILE, maintain_order=True).agg(label.unique(maintain_order=True), pl.col(ROW).first())
        for file, labels, first_row in files.iter_rows():
            message = why.fill(count=len(labels), row=first_row, names=list_first_few(labels))
            self.problems.append(Problem(message, file, severity=severity))

    def _drop_disagreeing_pairs(self, pairs: pl.DataFrame) -> pl.DataFrame:
        """Forces and required steel hold only for the member that the program designed, not for one that differs."""
        names = [name for name in self.joining.agree if name in self.drawn and name in self.forces]
        program_pairs = pairs.filter(pl.lit(self.forces[ROLE].gather(pairs[FORCE])) == ROLE_PROGRAM)
        if not names or program_pairs.is_empty():
            return pairs
        differences = []
        for name in names:
            as_drawn = self.drawn[name].gather(program_pairs[DRAWN])
            as_designed = self.forces[name].gather(program_pairs[FORCE])
            if alike := self.joining.alike.get(name):
                as_drawn = as_drawn.replace(alike)
                as_designed = as_designed.replace(alike)
            differences.append(as_drawn != as_designed)
        conflicts = program_pairs.select(DRAWN, FORCE).hstack(differences).filter(pl.any_horizontal(names))
        self._report_conflicts(conflicts, names)
        return pairs.join(conflicts, on=[DRAWN, FORCE], how="anti")

    def _report_conflicts(self, conflicts: pl.DataFrame, names: list[str]) -> None:
        """One problem for each row of the schedule and each member of the model that it differs from."""
        why = Text(
            "It differs from {other} of {file} in {names}. Each is checked by itself.",
            "与 {file} 中的 {other} 在 {names} 上不一致，两者已分别单独验算。",
        )
        problems: dict[tuple[str, int, str], Problem] = {}
        for section, force_row, *flags in conflicts.iter_rows():
            file = self.drawn[FILE][section]
            row = self.drawn[ROW][section]
            model_name = self.forces[ID][force_row]
            fields = COMMA.join(name for name, differs in zip(names, flags, strict=True) if differs)
            message = why.fill(other=model_name, file=self.forces[FILE][force_row], names=fields)
            problems.setdefault((file, row, model_name), Problem(message, file, row, member=self.drawn[ID][section]))
        self.problems += problems.values()

    def _unjoined_sections(self) -> pl.DataFrame:
        """The sections that have forces of their own, and those that no forces reach."""
        joining = self.joining
        drawn = self.drawn.with_row_index(DRAWN)
        is_paired = pl.lit(pl.zeros(drawn.height, pl.Boolean, eager=True).scatter(self._pairs[DRAWN], True))
        has_own_forces = any_filled(drawn, force_fields(joining))
        is_second_plane = column_or_null(drawn, PART).eq_missing(joining.planes[1])
        needs_no_forces = is_second_plane | (is_part(drawn, joining) & column_or_null(drawn, MODEL_ID).is_null())
        self._report_missing_forces(drawn.filter(~is_paired & ~needs_no_forces & ~pl.col(BAD)))
        forces_are_unknown = ~is_paired & ~has_own_forces & ~any_filled(drawn, joining.unless_given) & ~is_second_plane
        doubts = []
        for name in joining.expected:
            if name in self.forces:
                was_in_doubt = column_or_null(drawn, doubt_column(name)).fill_null(False)
                doubts.append((forces_are_unknown | was_in_doubt).alias(doubt_column(name)))
        return drawn.with_columns(doubts).filter(~is_paired | has_own_forces)

    def _report_missing_forces(self, sections: pl.DataFrame) -> None:
        why = Text("No forces were found for {what}.", "未找到{what}的内力。")
        sections = sections.with_columns(column_or_null(sections, SECTION).cast(pl.String).alias(SECTION))
        for file, row, name, labels in sections.group_by(FILE, ROW, ID, maintain_order=True).agg(SECTION).iter_rows():
            what = Text("this member", "此构件")
            if all(labels):
                what = COMMA.join(labels)
            self.problems.append(Problem(why.fill(what=what), file, row, member=name, severity="warning"))

    def _join_pairs(self, start: int, stop: int) -> pl.DataFrame:
        """A row for each pair of these sections, with the fields of its section and of its row of forces."""
        pairs = self._pairs.filter(pl.col(DRAWN).is_between(start, stop, closed="left"))
        joining = self.joining
        sections = pl.DataFrame(spread_over_rows(self.drawn[start:stop].get_columns(), pairs[DRAWN] - start))
        forces = forces_at_sections(self.forces.clone(), pairs, joining)
        rows = self._merge_columns(sections, forces).with_columns(
            pairs[DRAWN],
            forces[ID].alias(MODEL_ID),
            forces[FILE].alias(FORCE_FILE),
            forces[ROW].alias(FORCE_ROW),
            sections[BAD] | forces[BAD],
        )
        # Other programs' axial forces were negated when read. That is undone where our tension is positive too.
        tension_is_positive = pl.any_horizontal(
            column_or_null(rows, name).eq_missing(value) for name, value in joining.tension_positive.items()
        )
        negate = tension_is_positive & pl.lit(forces[ROLE] != ROLE_FORCES)
        return rows.with_columns(
            pl.when(negate).then(-pl.col(name)).otherwise(name).alias(name) for name in joining.axial if name in rows
        )

    def _merge_columns(self, sections: pl.DataFrame, forces: pl.DataFrame) -> pl.DataFrame:
        """Forces, case and flag come from `forces`. Its other fields fill only empty cells of `sections`."""
        joining = self.joining
        from_forces = [*force_fields(joining), CASE, joining.flag]
        is_program = forces[ROLE] == ROLE_PROGRAM
        merged = {name: column for name, column in sections.to_dict().items() if name not in from_forces}
        for name, column in forces.drop(ID, FILE, ROW, BAD, PART, ROLE, strict=False).to_dict().items():
            field = name.removeprefix(assumed_column("")).partition(".")[0]
            null = nulls_like(column, 1)
            if field in joining.alone_only or field == SECTION:
                column = column.zip_with(~is_program, null)
            if field == STOREY and name in merged:
                merged[name] = column.fill_null(merged[name])  # one storey of a range
            elif field in sections and field not in from_forces:
                merged[name] = column.zip_with(sections[field].is_null(), merged.get(name, null))
            else:
                merged[name] = column
        return pl.DataFrame(merged)

    def _find_undrawn_rows(self) -> pl.Series:
        """The indexes of a program's rows whose members the schedule lacks."""
        rows = self._unpaired_rows(self._pairs)
        is_member = evaluate_column(self.forces, _FROM_PROGRAM & ~is_part(self.forces, self.joining))
        rows = rows.filter(is_member[rows])
        if self.drawn.height:
            self._report(named_by_folder(self._labels(rows)).drop(SECTION, strict=False), _NOT_DRAWN)
        return rows

    def _undrawn_sections(self) -> pl.DataFrame:
        """A program's members that the schedule lacks, with a section for each place."""
        joining = self.joining
        rows = self._undrawn_rows
        share = pl.col(SHARE)
        reach = pl.min_horizontal(share, 1 - share) * pl.col(LENGTH)
        stations = self._located[rows].select(FORCE, ELEMENT, share.alias(ALONG), reach.alias(REACH))
        stations = assign_positions(stations, self.forces, self._depths(self.forces)[rows], joining)
        place_order = {name: index for index, name in enumerate(joining.places)}
        stations = stations.sort(ELEMENT, pl.col(PLACE).replace_strict(place_order, default=None), FORCE)
        # The order is settled on the labels alone, so that the wide rows are copied once.
        labels = label_by_place(self._labels(stations[FORCE]), stations[PLACE], joining)
        groups = first_of_group(labels, [FILE, ID, STOREY, SECTION]).alias(GROUP)
        order = stable_order(groups.to_frame())
        stations = stations[order]
        sections = label_by_place(forces_at_sections(self.forces, stations, joining), stations[PLACE], joining)
        return pl.DataFrame([groups[order], *sections])


def _refuse_forces_without_schedule(forces: pl.DataFrame) -> None:
    """Only a program's output can be checked by itself."""
    files = forces[FILE].filter(forces[ROLE] != ROLE_PROGRAM)
    if not files.is_empty():
        raise fail(
            "{file} holds only forces. Give a schedule with it.",
            "{file} 中只有内力，请同时提供构件表。",
            file=files[0],
        )


def _note_fields(forces: pl.DataFrame, vocabulary: Vocabulary) -> pl.Series:
    """For each row that is a program's over-limit note, the field that holds the note. Null for other rows."""
    candidates = []
    for layout in vocabulary.layouts.values():
        if layout.program and layout.program.note in forces:
            name = layout.program.note
            candidates.append(pl.when(_FROM_PROGRAM & pl.col(name).is_not_null()).then(pl.lit(name)))
    return evaluate_column(forces, pl.coalesce(pl.lit(None, pl.String), *candidates)).alias(ONLY)


def _sorted_by(frames: list[pl.DataFrame], keys: pl.Series) -> pl.DataFrame:
    """The rows of all the frames in the order of their keys. Mostly they are in that order already."""
    if keys.is_sorted():
        return pl.concat(frames, how="diagonal_relaxed")
    return take_rows(frames, stable_order(keys.to_frame()))
