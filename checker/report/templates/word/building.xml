{# The first page of a whole building. #}
{% from "word/parts.xml" import appendix, cell, grid, p, run, side_by_side %}

{% macro indices(building) %}
{% if report.first_page.buildings | length > 1 %}{{ p("Label", building.name) }}{% endif %}
{{ appendix(tables.indices_table(building)) }}
{{ side_by_side(height_graphs(building)) }}
{% endmacro %}

{# The paragraphs of one finding, after the sentence that names it. #}
{% macro details(finding, most, style) %}
{% set page = report.first_page %}
{% set remark = words.bracketed(words.join_filled(t("; ", "；"), [page.date_mark(finding), page.remark_on(finding.faults)])) %}
{% if finding.by_member | length == 1 or finding.worst.place.kind in WHOLE_KINDS %}
{{ p(style, words.join_filled(t("; ", "；"), [words.capital(page.where(finding)), page.worst_of(finding)]) + remark + words.FULL_STOP) }}
{% for text in report.remarks_on(finding.worst) %}{{ p("CommentRemark", text) }}{% endfor %}
{% else %}
{% set lines = page.member_lines(finding, most) %}
{{ p(style, words.capital(page.where(finding)) + remark + words.FULL_STOP) }}
{% for line in lines %}
{% set name = words.join_filled(words.LIST, [line.name, line.where]) %}
{{ p("CommentItem", words.strip_full_stop(name + COLON + line.figures) + words.FULL_STOP) }}
{% for text in report.remarks_on(line.worst) %}{{ p("CommentRemark", text) }}{% endfor %}
{% endfor %}
{% if finding.by_member | length > lines | length %}{{ p("CommentRemark", members_left_out(finding, lines)) }}{% endif %}
{% endif %}
{% endmacro %}

{# For the calculation book. #}
{% macro findings(matching) %}
{% call grid((7, 36, 57), (t("No.", "序号"), t("Finding", "问题"), t("Where", "部位及验算结果"))) %}
{% for finding in matching %}
<w:tr>
{% call cell(7, top=true) %}{{ p("TableFigure", finding.number) }}{% endcall %}
{% call cell(36, top=true) %}{% call p("TableText") %}{{ run(report.first_page.title_of(finding), "Strong") }}{% endcall %}{{ p("TableText", report.first_page.source_of(finding)) }}{% endcall %}
{% call cell(57, top=true) %}{{ details(finding, 12, "TableText") }}{% endcall %}
</w:tr>
{% endfor %}
{% endcall %}
{% endmacro %}
