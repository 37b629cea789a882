<#-- The list of a check's results, where there are several. The gravest come first. -->
<#import "page.ftlh" as html>
<#assign words = {"FAIL": "fail", "UNJUDGED": "not judged", "PASS": "pass"}>
<#function with verdict><#return rows?filter(row -> row.verdict == verdict)></#function>
<#assign worst = words?keys?filter(verdict -> with(verdict)?has_content)?first!"UNJUDGED">
<@html.page title="${rows?size} results against the ${name}" sheets=["figures.css"]>
<h1>${rows?size} results against the ${name}</h1>
<div class="banner ${html.tone(worst)}"><strong>${words[worst]?cap_first}</strong>${with("PASS")?size} passed, ${with("FAIL")?size} failed, ${with("UNJUDGED")?size} could not be judged.</div>
<table>
<thead><tr><th scope="col" class="narrow">Verdict</th><th scope="col">Input</th></tr></thead>
<#list words as verdict, word><#list with(verdict) as row>
<tr><td><span class="badge ${html.tone(verdict)}">${word}</span></td>
<td><a href="${row.file}">${row.label}</a>
<div class="small faint"><#if row.problem?has_content>${row.problem}<#else><@html.tally row.tally/></#if></div></td></tr>
</#list></#list>
</table>
<footer class="small faint">Written by ${tool}.</footer>
</@html.page>
