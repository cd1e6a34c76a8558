{% from "word/parts.xml" import namespaces %}
{# Sizes are in points. Chinese is set in SimSun (宋体), and its headings in SimHei (黑体). #}
{% macro style(id, name="", size=10.5, heavy=false, before=0, after=0, line=1.15, left=0, first=0, align="left", keep=false, page=false, level=none, rule="", tab=false) %}
<w:style w:type="paragraph"{% if not name %} w:customStyle="1"{% endif %} w:styleId="{{ id }}">
<w:name w:val="{{ name or id }}"/><w:basedOn w:val="Normal"/><w:qFormat/>
<w:pPr>
{% if keep or level is not none %}<w:keepNext/>{% endif %}
{% if page %}<w:pageBreakBefore/>{% endif %}
{% if rule %}<w:pBdr><w:{{ rule }} w:val="single" w:sz="{{ 18 if rule == 'left' else 4 }}" w:space="4" w:color="auto"/></w:pBdr>{% endif %}
{% if tab %}<w:tabs><w:tab w:val="right"{% if id == "TOC1" %} w:leader="dot"{% endif %} w:pos="9354"/></w:tabs>{% endif %}
<w:spacing w:before="{{ before * 20 }}" w:after="{{ after * 20 }}" w:line="{{ (line * 240) | int }}" w:lineRule="auto"/>
<w:ind w:left="{{ left * 20 }}" w:{{ "hanging" if first < 0 else "firstLine" }}="{{ first | abs * 20 }}"/>
<w:jc w:val="{{ align }}"/>
{% if level is not none %}<w:outlineLvl w:val="{{ level }}"/>{% endif %}
</w:pPr>
<w:rPr>{% if heavy %}{{ heavy_type() }}{% endif %}<w:sz w:val="{{ (size * 2) | int }}"/></w:rPr>
</w:style>
{% endmacro %}
{% macro heavy_type() %}<w:rFonts w:eastAsia="SimHei"/>{% if lang == "en" %}<w:b/>{% endif %}{% endmacro %}
{% set indent = 21 if lang == "zh" else 0 %}
<w:styles {{ namespaces() }}>
<w:docDefaults><w:rPrDefault><w:rPr>
<w:rFonts w:ascii="Times New Roman" w:hAnsi="Times New Roman" w:eastAsia="SimSun" w:cs="Times New Roman"/>
<w:sz w:val="21"/><w:lang w:val="en-GB" w:eastAsia="zh-CN"/>
</w:rPr></w:rPrDefault></w:docDefaults>
<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/><w:qFormat/><w:pPr><w:widowControl/></w:pPr></w:style>
{{ style("CoverProject", size=18, heavy=true, before=100, after=24, align="center") }}
{{ style("Title", "Title", size=28, heavy=true, after=18, align="center") }}
{{ style("CoverBasis", size=14, after=150, align="center") }}
{{ style("CoverDate", size=14, before=24, align="center") }}
{{ style("FormTitle", size=20, heavy=true, after=12, align="center") }}
{{ style("ContentsHeading", size=16, heavy=true, after=8, align="center", page=true) }}
{{ style("TOC1", "toc 1", size=12, after=8, tab=true) }}
{{ style("Heading1", "heading 1", size=14, heavy=true, before=14, after=6, level=0) }}
{{ style("Heading2", "heading 2", size=12, heavy=true, before=12, after=4, level=1) }}
{{ style("Heading3", "heading 3", size=11, heavy=true, before=10, after=3, level=2) }}
{{ style("Appendix", size=14, heavy=true, after=6, level=0, page=true) }}
{{ style("BodyText", "Body Text", after=4, first=indent) }}
{{ style("Conclusion", heavy=true, after=6, first=indent) }}
{{ style("Notice", after=6, left=7, rule="left") }}
{{ style("Plain", after=2) }}
{{ style("Label", heavy=true, before=5, after=2, keep=true) }}
{{ style("Step", before=3) }}
{{ style("StepWithin", before=3, left=14) }}
{{ style("Purpose", heavy=true, size=9, before=4, left=14, keep=true) }}
{{ style("Remark", size=9, left=28) }}
{{ style("Equation", before=2, after=2, line=1, left=26) }}
{{ style("EquationMore", before=2, after=2, line=1, left=44) }}
{{ style("Figure", line=1, align="center", keep=true) }}
{{ style("Caption", "caption", size=9, after=3, align="center") }}
{{ style("Lettering", size=9, line=1) }}
{{ style("TableHead", size=9 if lang == "zh" else 7.5, heavy=true, before=2, after=2, line=1, align="center", keep=true) }}
{{ style("TableText", size=9, before=1, after=1, line=1) }}
{{ style("TableFigure", size=9, before=1, after=1, line=1, align="center") }}
{{ style("AfterTable", size=4, line=1) }}
{{ style("LetterText", before=6, after=2, first=indent) }}
{{ style("LetterHeading", size=12, heavy=true, before=10, after=3, level=0) }}
{{ style("Comment", after=4, left=24, first=-24) }}
{{ style("CommentNote", after=4, left=24) }}
{{ style("SmallPrint", size=9, before=6) }}
{{ style("Signatures", before=24) }}
{{ style("CommentItem", size=9, after=1, line=1, left=10) }}
{{ style("CommentRemark", size=9, after=1, line=1, left=28) }}
{{ style("Header", "header", size=9, line=1, rule="bottom", tab=true) }}
{{ style("Footer", "footer", size=9, line=1, tab=true) }}
<w:style w:type="character" w:styleId="Strong"><w:name w:val="Strong"/><w:rPr>{{ heavy_type() }}</w:rPr></w:style>
<w:style w:type="character" w:customStyle="1" w:styleId="Citation"><w:name w:val="Citation"/><w:rPr><w:color w:val="595959"/><w:sz w:val="18"/></w:rPr></w:style>
<w:style w:type="character" w:customStyle="1" w:styleId="Letter"><w:name w:val="Letter"/><w:rPr><w:i/></w:rPr></w:style>
{% for id, place in (("Below", "subscript"), ("Above", "superscript")) %}
<w:style w:type="character" w:customStyle="1" w:styleId="{{ id }}"><w:name w:val="{{ id }}"/><w:rPr><w:vertAlign w:val="{{ place }}"/></w:rPr></w:style>
{% endfor %}
<w:style w:type="table" w:styleId="TableGrid"><w:name w:val="Table Grid"/>
<w:tblPr>
<w:tblBorders>
{% for side in ("top", "left", "bottom", "right", "insideH", "insideV") %}
<w:{{ side }} w:val="single" w:sz="{{ 4 if side.startswith('inside') else 8 }}" w:space="0" w:color="auto"/>
{% endfor %}
</w:tblBorders>
<w:tblCellMar><w:left w:w="57" w:type="dxa"/><w:right w:w="57" w:type="dxa"/></w:tblCellMar>
</w:tblPr>
</w:style>
</w:styles>
