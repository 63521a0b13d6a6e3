import pytest

from saddlekit.data.edges import read_edges


@pytest.fixture
def read(tmp_path):
    def read(text):
        (tmp_path / "edges.txt").write_text(text)
        return read_edges(tmp_path / "edges.txt")

    return read


@pytest.mark.parametrize(
    "text", ["0 1\n1 2", "from,to\n0,1\n1,2\n", "#ring\n0.0;1.0\n\n1\t2  # last", '"0","1"\n1,2']
)
def test_numbered_agents_however_they_are_saved(read, text):
    assert read(text) == [[0, 1], [1, 2]]


def test_named_agents(read):
    assert read("Bonn Ulm\nUlm 7") == [["Bonn", "Ulm"], ["Ulm", "7"]]


@pytest.mark.parametrize("line", ["NaN,1", "#N/A,1", "#DIV/0!,1", "1,2,3", "1"])
def test_a_stray_line_is_named(read, line):
    with pytest.raises(ValueError, match=r"edges\.txt, line 2"):
        read(f"0,1\n{line}\n1,2\n2,3")


def test_a_file_of_comments_alone_is_named(read):
    with pytest.raises(ValueError, match=r"edges\.txt has no edges"):
        read("# a ring\n")
