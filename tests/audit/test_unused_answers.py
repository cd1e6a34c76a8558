"""The project file's values for single members."""

import checker


def test_a_value_for_an_absent_member_is_named_in_the_language_of_the_warning(schedule):
    file = schedule({"id": "L1", "kind": "beam", "b": 250, "h": 500, "concrete": "C30"})
    project_file = file.with_name("rccheck.yaml")
    project_file.write_text("members:\n  L9: {exposure: 1}\n")
    (warning,) = checker.check([file, project_file], only="cover").problems
    assert "L9: exposure" in warning.message.en
    assert "L9：环境类别" in warning.message.zh
