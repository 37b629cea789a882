<#-- One result of `check`. It is one file with no script, so that it can be mailed or attached. -->
<#import "page.ftlh" as html>
<#assign verdict = result.verdict.name() word = {"PASS": "Pass", "FAIL": "Fail", "UNJUDGED": "Not judged"}[verdict]>

<#function stops row><#return (result.problem?? && row.anchor == "line-" + result.problem.line?c)?then("warning", "")></#function>

<#macro headline it><@html.severity it.severity().label()/> ${it.message()}<#if it.count() gt 1> <span class="faint">(${it.count()} times)</span></#if></#macro>

<#macro finding entry>
<#local it = entry.finding row = listing???then(listing.anchor(it), "")>
<div class="finding ${it.severity().label()}" id="${entry.anchor}">
<p><@headline it/></p>
<#if it.fix()?has_content><p><span class="faint">Fix:</span> ${it.fix()}</p></#if>
<#if it.softenedBy()?has_content><p class="small"><span class="faint">Softened:</span> ${it.softenedBy()}</p></#if>
<#if entry.waiver?has_content><p class="small"><span class="faint">Waived:</span> ${entry.waiver}</p></#if>
<p class="small faint"><#if entry.place?has_content><#if row?has_content><a href="#${row}">${entry.place}</a><#else>${entry.place}</#if> · </#if><code>${it.rule()}</code><#if it.source()?has_content> · ${it.source()}</#if></p>
</div>
</#macro>

<#macro findings all>
<#list all.first as entry><@finding entry/></#list>
<#list all.rest><p>${all.count - all.first?size} more of the same rules, in brief:</p><ul class="small brief"<#if all.count gt 200> tabindex="0"</#if>><#items as alike><#local it = alike[0].finding>
<li><@html.severity it.severity().label()/> ${it.message()} <span class="faint"><code>${it.rule()}</code> · <#list alike as entry><span id="${entry.anchor}">${entry.place}</span><#if entry.finding.count() gt 1> (${entry.finding.count()} times)</#if><#sep>, </#list></span></li>
</#items></ul></#list>
</#macro>

<#macro decoded steps>
<#list steps as step><#if step.details?has_content><details><summary>${step.title?has_content?then(step.title, step.details[0])}<#list step.details[step.title?has_content?then(0, 1)..*99]?filter(each -> each?ends_with("V"))[0..*2] as level> <b>${level}</b></#list></summary><#list step.details[0..*100] as detail><div>${detail?truncate_c(200, " …")}</div></#list><#if step.details?size gt 100><div>…</div></#if></details><#else>${step.title}<#sep><br></#if></#list><#t>
</#macro>

<@html.page title="${word}: ${result.subject.label()} against the ${device.name}" sheets=["figures.css", "driver.css"]>
<#if listed><p><a href="index.html">All results</a></p></#if>
<#assign file = result.subject.file short = file?keep_after_last("/")?has_content?then(file?keep_after_last("/"), file)>
<h1><code>${short}</code> against the ${device.name}</h1>
<#if short != result.subject.label()><p class="faint"><code>${result.subject.label()}</code></p></#if>
<div class="banner ${html.tone(verdict)}"><strong>${word}</strong>
<#if tally.finished><@html.tally tally/></#if>
<#if result.problem??><#if tally.finished><br></#if><#if result.problem.line gt 0>Line ${result.problem.line?c}: </#if>${result.problem.message}</#if>
<#if verdict == "UNJUDGED"><br>This is no pass: nothing is known of whether the input keeps the datasheet.</#if></div>
<#if decodedOnly??><p class="banner">This input is long. All of it was checked, and every finding is listed. Only its first ${decodedOnly} events and waits are decoded on this page; <code>--explain</code> decodes all.</p></#if>
<nav class="chips" aria-label="On this page"><#if faults.count gt 0><a href="#findings">Findings</a></#if><#if timeline??><a href="#timeline">Timeline</a></#if><#if listing??><a href="#source">${listing.title}</a></#if><#if state??><#if state.gauges?has_content || state.levels?has_content><a href="#levels">Levels</a></#if><#if state.curves?has_content><a href="#curves">Curves</a></#if><#if state.rendering??><a href="#picture">Picture</a></#if></#if><#if result.outcome??><a href="#not-judged">Not judged</a></#if></nav>

<#if faults.count gt 0><h2 id="findings">Findings</h2><@findings faults/></#if>
<#if waived.count gt 0><h2>Waived</h2><@findings waived/></#if>

<#if timeline??>
<h2 id="timeline">Timeline</h2>
<p class="small faint">Not to scale. Transfers less than 1 ms apart share a box, unless they have no data or an error.<#if timelineIsCut> Only the start of the input is drawn.</#if></p>
<@html.figure timeline/>
</#if>

<#if listing??>
<h2 id="source">${listing.title}</h2>
<#if decodedOnly??><p class="small faint">The first ${decodedOnly} events and waits are decoded here.</p></#if>
<div<#if listing.rows?size gt 120> class="window" tabindex="0" role="group" aria-label="${listing.title}"</#if>>
<table class="listing">
<colgroup><col class="at"<#if !listing.numbered> style="width: 6.5rem"</#if>><col><col class="decoded"></colgroup>
<#list listing.rows as row>
<#if row.skipped gt 0><tr class="gap"><td colspan="3"><@html.counted row.skipped "line"/> left out</td></tr></#if>
<tr<#if row.anchor?has_content> id="${row.anchor}"</#if> class="${row.severity?has_content?then(row.severity, stops(row))}"><td class="at">${row.place}</td><td class="text">${row.text}</td><td class="decoded"><@decoded row.steps/></td></tr>
<#list row.findings as it><tr><td class="at"></td><td colspan="2"><div class="finding ${it.severity().label()}"><@headline it/></div></td></tr></#list>
</#list>
<#if listing.goesOn><tr class="gap"><td colspan="3">the rest is left out</td></tr></#if>
</table>
</div>
</#if>

<#if state??>
<#if state.gauges?has_content || state.levels?has_content>
<h2 id="levels">Rails, levels and timing against their limits</h2>
<p class="small faint">${state.moment} Green is allowed, amber draws a warning and red is an error, unless an erratum or field practice softens it.</p>
<#list state.gauges>
<table class="gauges">
<thead><tr><th scope="col">What</th><th scope="col" class="number">Value</th><th scope="col">Where it lies</th><th scope="col">Allowed</th></tr></thead>
<#assign resting = state.gauges?filter(each -> each.untouched && !each.broken?has_content)>
<#items as gauge><#if gauge?index == state.gauges?size - resting?size><tr><th colspan="4" scope="colgroup">As after reset, with typical rails where the input names none</th></tr></#if>
<tr><td>${gauge.name}<#if gauge.formula != gauge.name><br><code class="faint">${gauge.formula}</code></#if></td><td class="number">${gauge.value}</td><td><@html.figure gauge.figure/></td>
<td class="small">${gauge.allowed}<#if gauge.broken?has_content><br><span class="badge warn">outside</span> <code>${gauge.broken}</code></#if></td></tr>
</#items>
</table>
</#list>
<#list state.levels><details><summary>${state.levels?size} more, on which no limit bears in this state</summary><dl class="small"><#items as name, value><dt>${name}</dt><dd>${value}</dd></#items></dl></details></#list>
</#if>

<#list state.curves>
<h2 id="curves">Curves</h2>
<p class="small faint">${state.moment} Each dot is a tap. Where the input changed a curve, the dashed one is the curve after reset.</p>
<div class="tiles"><#items as name, plot><section class="card"><h3>${name}</h3><@html.figure plot/></section></#items></div>
</#list>

<#if state.rendering??>
<h2 id="picture">What the panel would show</h2>
<p class="small faint">${state.moment} The host sends the test card.</p>
<div class="picture">
<img alt="The test card as the panel would show it, ${state.rendering.frame.width()?c} by ${state.rendering.frame.height()?c} pixels" src="data:image/png;base64,${state.png}">
<ul>
<#list state.rendering.steps as step><li>${step.text}<div class="small faint"><#if step.causes?has_content>${step.causes} · </#if>${step.source}</div></li>
<#else><li>No stage is known to change the picture.</li></#list>
<#list state.rendering.gaps as gap><li><span class="faint">Not drawn:</span> ${gap}</li></#list>
<#if result.outcome.notJudged() gt 0><li><span class="faint">Not drawn:</span> any effect of the events that were not judged</li></#if>
<#list state.rendering.assumptions as assumption><li><span class="faint">Assumed:</span> ${assumption}</li></#list>
<#if tally.errors gt 0><li>The input has errors, so a real panel may differ.</li></#if>
</ul>
</div>
</#if>
</#if>

<#if result.outcome??>
<h2 id="not-judged">Not judged, and taken for granted</h2>
<ul>
<#list result.assumptions as assumption><li>${assumption}</li>
</#list>
<li>the datasheet is the only judge: the input met a model of the chip, and not hardware</li>
</ul>
<#if notes.count gt 0><details<#if verdict == "UNJUDGED"> open</#if>><summary><@html.counted notes.count "note"/> on what was not judged</summary><@findings notes/></details></#if>
</#if>
<footer class="small faint">Written by ${tool}<#if strict>, with --strict</#if>. ${device.datasheet}<#if result.subject.dialect??>; read as ${result.subject.dialect}</#if>; spec <code>${hash}</code>.</footer>
</@html.page>
