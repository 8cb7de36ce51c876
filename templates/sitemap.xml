<?xml version="1.0" encoding="UTF-8"?>
{# Django's own template for this takes several times as long. #}
<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9" xmlns:xhtml="http://www.w3.org/1999/xhtml">
{% for page in urlset %}
<url><loc>{{ page["location"] }}</loc>{% for other in page["alternates"] %}<xhtml:link rel="alternate" hreflang="{{ other["lang_code"] }}" href="{{ other["location"] }}"/>{% endfor %}</url>
{% endfor %}
</urlset>
