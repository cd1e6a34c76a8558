{% from "word/parts.xml" import field, namespaces, p, run %}
<w:ftr {{ namespaces() }}>
{% call p("Footer", imprint) %}
<w:r><w:tab/></w:r>{{ run(t("Page ", "第 ")) }}{{ field("PAGE") }}{{ run(t(" of ", " 页　共 ")) }}{{ field("NUMPAGES") }}{{ run(t("", " 页")) }}
{% endcall %}
</w:ftr>
