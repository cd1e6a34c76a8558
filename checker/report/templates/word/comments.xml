{% from "word/parts.xml" import cell, facts, grid, appendix, notices, p, run, signatures %}
{% from "word/working.xml" import member %}
{% import "word/building.xml" as whole %}
{% set count = namespace(parts=0) %}
{% macro part(heading) %}
{% set count.parts = count.parts + 1 %}
{{ p("Heading1", t("%d  " % count.parts, "一 二 三 四 五 六 七 八 九 十 十一 十二 十三 十四 十五".split()[count.parts - 1] + "、") + heading) }}
{% endmacro %}
{% set wordings = {
  "mandatory": t("{title} does not meet {source}, a mandatory clause, and must be corrected.", "{title}不满足 {source}（强制性条文）的要求，必须修改。"),
  "fail": t("{title} does not meet {source}, and shall be corrected.", "{title}不满足 {source}的要求，应修改。"),
  "advisory": t("{title} does not follow the recommendation of {source}, and should be reconsidered.", "{title}不符合 {source}中“宜”的规定，建议修改。"),
} %}
{{ p("FormTitle", title) }}
{{ facts() }}

{{ part(t("Conclusion", "审查结论")) }}
{{ p("Conclusion", report.headline) }}
{% if not report.first_page %}
{{ p("BodyText", t(
  "In each comparison, what acts or is required stands on the left, and what is provided or allowed on the right.",
  "下列各比较式中，左侧为效应或需求值，右侧为抗力、实际提供值或允许值，比值为两者之比。")) }}
{{ notices(*report.notes) }}
{{ notices(report.results_left_out) }}
{% else %}
{{ notices(*report.notes) }}
{% for building in report.first_page.buildings if building.indices %}
{% if loop.first %}{{ part(tables.INDICES) }}{% endif %}
{{ whole.indices(building) }}
{% endfor %}
{% endif %}

{% for severity, wording in wordings.items() %}
{{ part(SEVERITIES[severity]) }}
{% set matching = comments | selectattr("results.0.severity", "eq", severity) | list %}
{% if report.first_page %}
{% set matching = report.first_page.findings | selectattr("severity", "eq", severity) | list %}
{% endif %}
{% if matching and report.first_page %}
{{ whole.comments(matching, wording) }}
{% elif matching %}
{% call grid((7, 73, 20), (t("No.", "序号"), t("Comment", "审查意见"), t("Designer's reply", "设计单位回复"))) %}
{% for number, results in matching %}
<w:tr>
{% call cell(7, top=true) %}{{ p("TableFigure", number) }}{% endcall %}
{% call cell(73, top=true) %}
{% call p("Comment") %}
{{ run(wording.fill(title=results[0].outcome.title, source=results[0].source), "Strong") }}
{{ run(t(" Found in ", "涉及 ") + words.counted(results | length, "place:", "places:", "处：")) }}
{% endcall %}
{% for result in results %}
{% call p("CommentItem", t.same(result.label | string) + COLON) %}
{% if verdicts.get(result.number) %}{{ equation([verdicts[result.number].test]) | join }}{% else %}{{ run(words.strip_full_stop(result.comparison)) }}{% endif %}
{% if result.ratio is not none %}{{ run(t(", ratio ", "，比值 ") + ratio(result.ratio)) }}{% endif %}
{% if is_unverified(result.outcome) %}{{ run(words.bracketed(words.UNVERIFIED_MARK)) }}{% endif %}
{{ run(t(".", "。")) }}
{% endcall %}
{% for label, text in result.remarks %}{{ p("CommentRemark", label + COLON + text) }}{% endfor %}
{% endfor %}
{% endcall %}
{% call cell(20) %}{{ p("TableText") }}{% endcall %}
</w:tr>
{% endfor %}
{% endcall %}
{% else %}
{{ p("BodyText", t("None among the checks that were decided.", "已作出判定的验算中未发现。")) }}
{% endif %}
{% endfor %}

{% for item in report.appendices if not (report.is_grouped and item.is_background) %}
{{ part(item.title) }}
{{ appendix(item) }}
{% endfor %}
{% if report.is_grouped and report.appendices | selectattr("is_background") | list %}
{{ notices(skipped_and_assumed(report.counted) + t(" The calculation book lists them.", "详见计算书。")) }}
{% endif %}

{{ p("Label", t("Signatures", "签署")) }}
{{ signatures([t("Reviewer", "审查人"), t("Approver", "审核人"), t("For the designer", "设计单位签收")]) }}

{% if report.to_work %}
{{ p("Appendix", t("Appendix A  Working", "附录 A  复核计算过程")) }}
{% if worst_only %}
{{ p("BodyText", t("The worst case of each comment is worked here, in N and mm. ", "本附录列出每条意见中最不利构件的计算过程（以 N、mm 计）。") + (t("rccheck explain gives the others.", "其余可用 rccheck explain 查看。") if report.is_grouped else t("The calculation book has the others.", "其余见计算书。"))) }}
{% else %}
{{ notices(report.working_left_out) }}
{% endif %}
{% for worked in workings %}{{ member(worked, "A.%d" % loop.index) }}{% endfor %}
{% endif %}
