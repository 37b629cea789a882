<#-- The list of a check's results, where there are several. -->
<#import "page.ftlh" as html>
<@html.page title="${rows?size} results against the ${name}" sheets=["figures.css"]>
<h1>${rows?size} results against the ${name}</h1>
<table>
<thead><tr><th scope="col" class="narrow">Verdict</th><th scope="col">Input</th></tr></thead>
<#list rows as row>
<tr><td><span class="badge ${html.tone(row.verdict)}">${row.verdict?lower_case}</span></td>
<td><a href="${row.file}">${row.label}</a>
<div class="small faint"><#if row.problem?has_content>${row.problem}<#else><@html.counted row.errors "error"/>, <@html.counted row.warnings "warning"/></#if></div></td></tr>
</#list>
</table>
<footer class="small faint">Written by ${tool}.</footer>
</@html.page>
