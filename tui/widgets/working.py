"""The Working tab: a tree from the verdict down to inputs and table cells, under the working of one of its steps."""

from typing import ClassVar

from rich.text import Text as Styled
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.widgets import Tree
from textual.widgets.tree import TreeNode

from checker.base.text import Text
from checker.report.explain import symbols
from checker.report.explain.tree import Kind, Node, tree_of
from checker.report.model import words
from checker.report.model.page import Piece
from checker.report.terminal.verdict import write_verdict
from tui import status_styles
from tui.keys import bind_key
from tui.selection import ResultAddress
from tui.widgets.page_view import PageView
from tui.widgets.pane import ResultPane

StepPath = tuple[Text, ...]  # the titles of the steps that lead from the verdict down to a step

_TAGS: dict[Kind, Piece] = {
    "input": (Text("input", "输入"), "green"),
    "filled": (Text("from other rows", "由其他行算得"), "dim"),
    "assumed": (Text("assumed", "假定"), "yellow"),
    "missing": (Text("not given", "未给出"), "bold yellow"),
    "cell": (Text("table", "查表"), "cyan"),
    "rule": (Text("does not govern", "不起控制"), "dim"),
}
_LEVELS_OPEN_AT_FIRST = 2  # of steps below the verdict
_LEAF_KINDS: tuple[Kind, ...] = ("input", "filled", "missing")


class StepTree(Tree[Node]):
    """A tree in which the right and left keys open and close steps."""

    BINDINGS: ClassVar[list[BindingType]] = [
        bind_key("right", "open", Text("Open a step", "展开步骤")),
        bind_key("left", "close", Text("Close a step, or go up one level", "收起步骤，或回到上一层")),
        Binding("j", "cursor_down", show=False),
        Binding("k", "cursor_up", show=False),
    ]

    def action_open(self) -> None:
        node = self.cursor_node
        if node is None:
            return
        if node.allow_expand and not node.is_expanded:
            node.expand()
        else:
            self.action_cursor_down()

    def action_close(self) -> None:
        node = self.cursor_node
        if node is None:
            return
        if node.is_expanded and node.children:
            node.collapse()
        else:
            self.action_cursor_parent()


class WorkingPane(ResultPane):
    """The children of a step are calculated only when it is opened."""

    def __init__(self) -> None:
        super().__init__()
        self.page_view = PageView()
        self.steps = StepTree("")
        self.steps.guide_depth = 3
        self._drawn_address: ResultAddress | None = None

    def compose(self) -> ComposeResult:
        yield self.page_view
        yield self.steps

    @property
    def current_step(self) -> Node | None:
        """The step under the cursor."""
        tree_node = self.steps.cursor_node
        if tree_node is None:
            return None
        return tree_node.data

    def draw(self) -> None:
        """The same result keeps its open steps and its cursor, after a change of input or of language."""
        selected = self.selected
        if selected is None:
            self._clear()
            return
        open_paths = None
        cursor_line = 0
        if selected.address == self._drawn_address:
            open_paths = _find_open_paths(self.steps.root, ())
            cursor_line = max(self.steps.cursor_line, 0)
        self._drawn_address = selected.address
        # Such a verdict needs more lines, for the result under each answer to what is not stated.
        self.page_view.set_class(selected.result.outcome.status == "incomplete", "-incomplete")

        verdict = tree_of(selected.scope, selected.check)
        self.steps.show_root = True
        with self.steps.prevent(Tree.NodeExpanded):
            self.steps.reset(self._step_label(verdict), verdict)
            self._open_steps(self.steps.root, (), open_paths)
        self.steps.cursor_line = cursor_line
        if cursor_line == 0:
            self._show_working(verdict)
        else:
            self._show_working(self.current_step)

    def _clear(self) -> None:
        self._drawn_address = None
        self.steps.show_root = False
        self.steps.reset("")
        self.steps.cursor_line = 0
        self._show_working(None)

    def _open_steps(self, tree_node: TreeNode[Node], path: StepPath, open_paths: set[StepPath] | None) -> None:
        """Opens this step, and those below it that are in `open_paths`. If that is None, opens the first levels."""
        self._add_substeps(tree_node)
        tree_node.expand()
        for child in tree_node.children:
            assert child.data
            child_path = (*path, child.data.title)
            if open_paths is None:
                should_open = child.data.kind == "step" and len(child_path) <= _LEVELS_OPEN_AT_FIRST
            else:
                should_open = child_path in open_paths
            if should_open:
                self._open_steps(child, child_path, open_paths)

    def _add_substeps(self, tree_node: TreeNode[Node]) -> None:
        if tree_node.data is None or tree_node.children:
            return
        for step in tree_node.data.below():
            tree_node.add(self._step_label(step), step, allow_expand=step.kind not in _LEAF_KINDS)
        tree_node.allow_expand = bool(tree_node.children)

    def _step_label(self, step: Node) -> Styled:
        if step.kind == "verdict" and self.selected:
            status = self.selected.result.outcome.status
            status_label = (status_styles.status_label(status), f"bold {status_styles.COLOURS[status]}")
            return self.styled(status_label, "  ", (step.title, "bold"), "  ", (step.cited, "dim"))
        if step.value:
            name = self.styled((step.value, "bold"), "  ", step.title)
        else:
            name = self.styled((step.title, "dim italic"))
        return self.styled(name, (words.bracketed(step.cited), "dim"), " ", _TAGS.get(step.kind, ""))

    def _show_working(self, step: Node | None) -> None:
        page = self.new_page()
        selected = self.selected
        if selected and step and step.kind == "verdict":
            write_verdict(page, selected.now, selected.result.row, selected.check)
        elif step:
            with symbols.written_in(page.lang):
                step.write(page)
        self.page_view.show(page)

    def on_tree_node_expanded(self, event: Tree.NodeExpanded[Node]) -> None:
        self._add_substeps(event.node)

    def on_tree_node_highlighted(self, event: Tree.NodeHighlighted[Node]) -> None:
        if event.node is self.steps.cursor_node:
            self._show_working(event.node.data)


def _find_open_paths(tree_node: TreeNode[Node], path: StepPath) -> set[StepPath]:
    """Returns the path of this step, and of each open step below it."""
    paths = {path}
    for child in tree_node.children:
        if child.is_expanded and child.data:
            paths |= _find_open_paths(child, (*path, child.data.title))
    return paths
