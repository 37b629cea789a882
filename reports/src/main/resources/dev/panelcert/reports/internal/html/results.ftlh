<#-- The list of a check's results, where there are several. -->
<#import "page.ftlh" as html>
<@html.page title="${rows?size} results against the ${name}" sheets=["figures.css"]>
<h1>${rows?size} results against the ${name}</h1>
<table>
<thead><tr><th scope="col" class="narrow">Verdict</th><th scope="col">Input</th><th scope="col" class="number">Errors</th><th scope="col" class="number">Warnings</th></tr></thead>
<#list rows as row>
<tr><td><span class="badge ${html.tone(row.verdict)}">${row.verdict?lower_case}</span></td>
<td><a href="${row.file}">${row.label}</a><#if row.problem?has_content><div class="small faint">${row.problem}</div></#if></td>
<td class="number">${row.errors}</td><td class="number">${row.warnings}</td></tr>
</#list>
</table>
<footer class="small faint">Written by ${tool}.</footer>
</@html.page>
