{% from "word/parts.xml" import namespaces, p, run %}
<w:hdr {{ namespaces() }}>
{% call p("Header", project) %}<w:r><w:tab/></w:r>{{ run(title) }}{% endcall %}
</w:hdr>
