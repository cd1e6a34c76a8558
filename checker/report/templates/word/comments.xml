{% from "word/parts.xml" import grid, p, run, tr %}
{% from "word/working.xml" import member %}
{% macro part(number, heading) %}
{{ p("LetterHeading", t("%s.  " % "ABCD"[number], "一二三四"[number] + "、") + heading) }}
{% endmacro %}
{% macro item(number, text, keep=false) %}
{% call p("Comment", number, keep) %}<w:r><w:tab/></w:r>{{ run(text) }}{% endcall %}
{% endmacro %}
{{ p("FormTitle", title) }}
{% call grid((18, 82)) %}
{% for line in letter.heading %}{{ tr((18, 82), line, (0,), 440 if loop.index <= 3 else 340) }}{% endfor %}
{% endcall %}
{% for text in [letter.conclusion] + letter.warnings %}{{ p("LetterText", text) }}{% endfor %}

{% for heading, comments in letter.parts %}
{{ part(loop.index0, heading) }}
{% for comment in comments %}
{{ item("%d." % comment.finding.number, comment.sentence, comment.remarks) }}
{% for remark in comment.remarks %}{{ p("CommentNote", remark) }}{% endfor %}
{% endfor %}
{% endfor %}

{% set open_points = letter.open_points %}
{% if open_points %}
{{ part(letter.parts | length, t("Open points, and what was not checked", "待补充及未验算的内容")) }}
{% for point in open_points %}{{ item("(%d)" % loop.index, point, loop.last) }}{% endfor %}
{% endif %}
{% set notes = letter.notes %}
{% if notes %}{{ p("SmallPrint", t("Notes: ", "说明：") + notes, true) }}{% endif %}

{% call p("Signatures") %}
{% for role in (t("Reviewer: ", "审查人："), t("Approver: ", "审核人：")) %}{{ run(role + "_" * 16) }}<w:r><w:tab/></w:r>{% endfor %}
{{ run(t("Date: ", "日期：") + day) }}
{% endcall %}

{% for worked in workings %}
{% if loop.first %}
{{ p("Appendix", t("Appendix  Working", "附录  复核计算过程")) }}
{{ p("BodyText", t("The worst case of each comment is worked here, in N and mm.", "本附录列出每条意见中最不利者的计算过程（以 N、mm 计）。")) }}
{% endif %}
{{ member(worked, "A.%d" % loop.index) }}
{% endfor %}
