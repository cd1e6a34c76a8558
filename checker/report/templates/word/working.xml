{% from "word/parts.xml" import cell, figures, formula, grid, p, run %}

{% macro remarks(notes, keep=false) %}{% for remark in notes %}{{ p("Remark", remark.text, keep) }}{% endfor %}{% endmacro %}

{# A symbol or an amount within running text. #}
{% macro inline(row, style="") %}
{% for box in row %}
{% if box.base is defined %}{{ inline([box.base]) }}{{ inline(box.below, "Below") }}{{ inline(box.above, "Above") }}
{% elif box.top is defined %}{{ inline(box.top) }}{{ run("/") }}{{ inline(box.bottom) }}
{% elif box.inner is defined %}{{ run(box.marks[0]) }}{{ inline(box.inner) }}{{ run(box.marks[1]) }}
{% else %}{{ run(box.text, style or ("Letter" if box.kind == "letter" else "")) }}
{% endif %}
{% endfor %}
{% endmacro %}

{% macro inputs(explanations) %}
{% set fields = given(*explanations) %}
{% if fields %}
{{ p("Label", t("Given", "已知条件")) }}
{% call grid((28, 22, 28, 22)) %}
{% for pair in fields | batch(2, ("", "", "")) %}
<w:tr><w:trPr><w:cantSplit/></w:trPr>
{% for title, symbol, value in pair %}
{% call cell(28) %}{% call p("TableText", title) %}{{ run(" ") }}{{ inline(symbol) }}{% endcall %}{% endcall %}
{% call cell(22) %}{{ p("TableText", value) }}{% endcall %}
{% endfor %}
</w:tr>
{% endfor %}
{% endcall %}
{% endif %}
{% endmacro %}

{% macro steps(entries) %}
{% for entry in entries %}
{% set number = t("(%d) " % loop.index, "（%d）" % loop.index) %}
{% if entry.within and (loop.first or entry.within != loop.previtem.within) %}{{ p("Purpose", entry.purpose) }}{% endif %}
{% call p("StepWithin" if entry.within else "Step", number + entry.title, entry.equation.typeset) %}
{% if entry.equation.result and not entry.equation.typeset %}{{ run(COLON + entry.equation.result) }}{% endif %}
{% if entry.cited %}{{ run(t.same("  [") + entry.cited + "]", "Citation") }}{% endif %}
{% endcall %}
{{ remarks(entry.before, entry.equation.typeset) }}
{% if entry.equation.typeset %}{{ formula(entry.equation.typeset) }}{% endif %}
{{ remarks(entry.after) }}
{% endfor %}
{% endmacro %}

{% macro member(worked, number) %}
{{ p("Heading2", t.same(number + "  ") + worked.label.text) }}
{{ figures(worked.section, worked.plots) }}
{{ inputs(worked.results | map("last") | list) }}
{% for result, explanation, known, entries in split_repeated_steps(worked) %}
{{ p("Heading3", t.same("%s.%d  " % (number, loop.index)) + result.outcome.title + (words.bracketed(t("no. %d" % result.number, "第 %d 项" % result.number)) if not report.is_grouped else "")) }}
{{ p("Plain", t("Basis", "依据") + COLON + explanation.basis, true) }}
{% if explanation.assumed %}{{ p("Plain", t("Assumed", "假定") + COLON, true) }}{% endif %}
{% for assumption in explanation.assumed %}{{ p("Remark", assumption) }}{% endfor %}
{% if known %}
{% call p("Plain", t("From above", "前已求得") + COLON) %}
{% for entry in known %}{{ run(entry.title + " ") }}{{ inline(entry.equation.typeset[0]) }}{{ run(" = ") }}{{ inline(entry.equation.typeset[-1]) }}{{ run(t(".", "。") if loop.last else t("; ", "；")) }}{% endfor %}
{% endcall %}
{% endif %}
{{ steps(entries) }}
{% for heading, results in explanation.side_results %}
{{ p("Label", heading) }}
{% for status, text in results %}{{ p("Remark", t.same("[") + words.STATUS[status] + "] " + text) }}{% endfor %}
{% endfor %}
{% if explanation.case %}{{ p("Plain", t("Conditions", "适用条件") + COLON + explanation.case) }}{% endif %}
{{ p("Label", t("Conclusion", "结论") + COLON + words.STATUS[explanation.status]) }}
{% if explanation.verdict %}
{% set lead, test, caveat = explanation.verdict %}
{{ p("BodyText", lead, true) }}{{ formula([test]) }}{% if caveat %}{{ p("BodyText", caveat) }}{% endif %}
{% else %}
{{ p("BodyText", explanation.sentence) }}
{% endif %}
{% for label, text in result.remarks %}{{ p("BodyText", label + COLON + text) }}{% endfor %}
{% if report.repeats.also_at(result) %}{{ p("BodyText", report.repeats.also_at(result)) }}{% endif %}
{% endfor %}
{% endmacro %}
