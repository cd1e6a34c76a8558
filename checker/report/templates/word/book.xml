{% from "word/parts.xml" import facts, field, figures, grid, appendix, notices, p, run, signatures, tr %}
{% from "word/working.xml" import member %}
{% import "word/building.xml" as whole %}
{% set chapters = [
  t("Basis", "验算依据"),
  t("Conclusion", "验算结论"),
  report.results_title,
  tables.STOREYS if report.is_grouped else t("Members", "构件一览"),
  t("Open points and assumptions", "未决事项与假定"),
  t("Working", "计算过程"),
] %}
{% macro chapter(number) %}
{% call p("Heading1", page=number in (1, 6)) %}
<w:bookmarkStart w:id="{{ number }}" w:name="chapter{{ number }}"/>{{ run(t.same("%d  " % number) + chapters[number - 1]) }}<w:bookmarkEnd w:id="{{ number }}"/>
{% endcall %}
{% endmacro %}
{% set nothing = p("BodyText", t("None.", "无。")) %}
{{ p("CoverProject", report.context.project_title or t("Project: ", "工程名称：") + "_" * 28) }}
{{ p("Title", title) }}
{{ p("CoverBasis", report.audit.book.names.values() | map("replace", " ", "\u00a0") | join(" + ")) }}
{{ signatures([t("Calculated", "计　算"), t("Checked", "校　对"), t("Reviewed", "审　核"), t("Approved", "审　定")]) }}
{{ p("CoverDate", t("Office (seal): ", "单位（盖章）：") + "_" * 24) }}
{{ p("CoverDate", day) }}

{{ p("ContentsHeading", t("Contents", "目　录")) }}
{# Page references, which Word fills in on printing. A contents field would make it ask a question on opening. #}
{% for heading in chapters %}
{% set number = loop.index %}
{% call p("TOC1") %}
<w:hyperlink w:anchor="chapter{{ number }}">{{ run(t.same("%d  " % number) + heading) }}</w:hyperlink><w:r><w:tab/></w:r>{{ field("PAGEREF chapter%d \\h" % number, " ") }}
{% endcall %}
{% endfor %}

{{ chapter(1) }}
{{ facts() }}
{{ p("BodyText", t(
  "Each result gives the figure judged and then its limit; a ratio over 1 is not met. The working is in N and mm. Each step cites its clause, and the source against which the rule was read. * marks a result that rests on an unverified rule.",
  "各项结果先列实配值或效应，后列限值或抗力，比值大于 1 即不满足。计算过程以 N、mm 计，各步注明所依据的条文及该规则的核对来源。标有 * 的结果依据了未核实的规则。")) }}

{{ chapter(2) }}
{{ p("Conclusion", report.headline) }}
{{ notices(*report.notes) }}
{% macro by_check() %}
{% if report.attempted %}
{% set shares = [89 - 10 * statuses | length] + [10] * statuses | length + [11] %}
{% set heads = [CHECK] + statuses | map("status") | list + [t("greatest ratio", "最大比值")] %}
{% call grid(shares, heads) %}
{% for check in report.attempted %}
{{ tr(shares, [check.outcome.title + ("*" if check.unverified else "")] + check.counts_of(statuses) + [ratio(check.ratio)], (shares | length - 1,)) }}
{% endfor %}
{% endcall %}
{% endif %}
{% endmacro %}
{% if report.first_page %}
{% for building in report.first_page.buildings if building.indices %}{{ whole.indices(building) }}{% endfor %}
{% endif %}
{% if not report.is_grouped %}{{ by_check() }}{% endif %}

{{ chapter(3) }}
{% if not report.is_grouped %}{{ notices(report.results_left_out) }}{% endif %}
{% set shares = (6, 22, 15, 26, 7, 24) %}
{% set heads = (t("No.", "序号"), MEMBER, CHECK, t("Demand and capacity", "验算结果"), t("Ratio", "比值"), t("Clause", "依据")) %}
{% for severity, heading in SEVERITIES.items() if severity in (report.first_page.findings if report.is_grouped else report.results) | map(attribute="severity") %}
{{ p("Heading2", t.same("3.%d  " % loop.index) + heading) }}
{% set matching = report.first_page.findings | selectattr("severity", "eq", severity) | list if report.first_page else [] %}
{% if matching %}{{ whole.findings(matching) }}{% endif %}
{% if not report.is_grouped %}
{% call grid(shares, heads) %}
{% for result in report.results if result.severity == severity %}
{{ tr(shares, (result.number, result.label.text, result.outcome.title + ("*" if is_unverified(result.outcome) else ""), result.comparison + words.bracketed(report.repeats.reference(result)), ratio(result.ratio), result.source), (4,)) }}
{% if result.remarks and (result.number not in report.worked_numbers or report.repeats.reference(result)) %}
<w:tr><w:tc><w:tcPr><w:gridSpan w:val="6"/></w:tcPr>{% for label, text in result.remarks %}{{ p("TableText", label + COLON + text) }}{% endfor %}</w:tc></w:tr>
{% endif %}
{% endfor %}
{% endcall %}
{% endif %}
{% else %}
{{ p("BodyText", t("No check that was decided is unmet.", "已作出判定的验算中，没有不满足项。")) }}
{% endfor %}

{{ chapter(4) }}
{# The name of a span on a drawing holds its axes. #}
{% set shares = (37, 9, 22, 6, 5, 6, 5, 5, 5) if report.audit.plans else (22, 10, 23, 7, 7, 9, 8, 6, 8) %}
{% if report.is_grouped %}
{% set storeys = tables.storeys_table(report.first_page) %}
{{ appendix(storeys) if storeys.rows else nothing }}
{% elif report.sections %}
{{ notices(report.sections_left_out) }}
{% call grid(shares, [MEMBER, t("Verdict", "结论"), t("Worst check decided", "已判定的最不利项"), t("Ratio", "比值")] + words.COUNTED) %}
{% for section in report.sections %}
{{ tr(shares, [section.label.text, words.STATUS[section.status] + ("*" if section.unverified else ""), section.governing.title if section.governing else "", ratio(section.ratio)] + section.counts, (1, 3)) }}
{% endfor %}
{% endcall %}
{% else %}{{ nothing }}{% endif %}
{% set plotted, unplotted = report.plotted %}
{{ notices(unplotted) }}
{% for label, plots in plotted %}
{{ p("Heading2", t.same("4.%d  " % loop.index) + CURVES + COLON + label.text) }}
{{ figures(none, plots) }}
{% endfor %}

{{ chapter(5) }}
{% for item in report.appendices %}
{{ p("Heading2", t.same("5.%d  " % loop.index) + item.title) }}
{{ appendix(item) }}
{% else %}{{ nothing }}{% endfor %}
{% if report.is_grouped and report.attempted %}
{{ p("Heading2", t.same("5.%d  " % (report.appendices | length + 1)) + t("Results by check", "分项统计")) }}
{{ by_check() }}
{% endif %}

{{ chapter(6) }}
{% if report.is_grouped %}
{{ p("BodyText", t("The worst case of each finding is worked here. rccheck explain gives the working of any other.", "本章列出每条问题中最不利者的计算过程，其余可用 rccheck explain 查看。")) }}
{% elif not report.options.full_working %}
{{ p("BodyText", t("Only the findings are worked here. The working of the checks that pass is given on request.", "本章仅列出问题清单中各项的计算过程，满足要求的各项可另行输出完整计算过程。")) }}
{% endif %}
{{ notices(report.working_left_out) }}
{% for worked in workings %}{{ member(worked, "6.%d" % loop.index) }}{% endfor %}
