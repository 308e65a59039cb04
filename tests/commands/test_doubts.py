import pytest


@pytest.mark.parametrize("command", ["export {} --to moodle -o quiz.xml", "practice {} -o quiz.html"])
def test_a_doubt_about_a_users_template_is_printed_once(probgen, edit, command):
    line = f"{command.format('quiz.yaml')} --variants 2"
    assert probgen(line).err == ""
    edit("own/p1.yaml", "A = a*b", "A = a*b*cos(30)^2")
    edit("quiz.yaml", "p2", "p1")
    assert probgen(line).err.count("write 30*deg") == 1
