"""From the choice of a file to answers in the project file."""

import checker
from checker.audit.input_files import Inputs
from checker.inputs.files.project import read_project
from checker.review.answers import project_file_of
from checker.review.session import ReviewSession
from tui.screens.open_files import Opener

# 0.91 % of steel: a corner column needs 0.95 %, and the others 0.85 %.
COLUMN = {"storey": 3, "b": 500, "h": 500, "concrete": "C30", "bars_all": "4C20+4C18", "seismic_grade": 2}


def review(files):
    audit = checker.check(files, "gb50010-2010", only="min_reinforcement")
    return ReviewSession(audit, lambda book: Inputs(files).read(book), project_file=project_file_of(Inputs(files)))


async def test_a_file_is_opened_and_its_questions_are_answered(screen, schedule):
    file = schedule(*(COLUMN | {"id": name, "system": "frame", "某某": 25} for name in ("KZ1", "KZ2")))
    project_file = file.with_name("rccheck.yaml")
    async with screen(Opener(review, None), (80, 24)) as user:
        await user.press("/")
        await user.enter("absent.csv")
        assert "no such file" in user.sees
        await user.enter(f'"{file}"')

        await user.press("i", "enter")
        await user.enter("no such meaning")
        assert "Do not read this column" in user.sees
        assert "Choose with ↑ ↓ first" in user.sees
        await user.enter("has a row for X")  # an internal field
        assert "Do not read this column" in user.sees
        await user.enter("cover")
        await user.press("enter", "end", "enter")  # the cursor has moved to the next question
        assert "Tick the members" in user.sees
        await user.press("home", "space", "enter")
        assert "(KZ1 / 3)" in user.sees
        assert not project_file.exists()

        await user.press("escape", "s")  # the warning names that key
        await user.until("✗ mandatory KZ1")
        assert "? incomplete KZ2" in user.sees
        project = read_project(project_file)
        assert project.mapping == {"某某": "cover"}
        assert project.members == {"KZ1 / 3": {"position": "corner"}}
        assert project.shared == {}

        await user.press("i", "end", "x", "s")
        await user.until("? incomplete KZ1")
