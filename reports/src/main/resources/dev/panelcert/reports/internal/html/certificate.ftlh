<#import "page.ftlh" as html>
<#assign tones = {"passed": "good", "failed": "bad", "waived": "warn", "not exercised": ""}>
<#assign verdict = {
  "PASS": {"tone": "good", "word": "Pass", "says": "No sequence that ran broke a rule at the level of an error."},
  "FAIL": {"tone": "bad", "word": "Fail", "says": "The driver breaks at least one rule."},
  "UNJUDGED": {"tone": "warn", "word": "Not judged", "says": "The run could not judge the driver, so this is no pass."}
}[result.verdict.name()]>
<#macro badge status><span class="badge ${tones[status.label()]}">${status.label()}</span></#macro>
<@html.page title="${verdict.word}: driver certificate for the ${name}">
<h1>Driver certificate for the ${name}</h1>
<div class="banner ${verdict.tone}"><strong>${verdict.word}</strong>${verdict.says}</div>
<#if result.problem??><pre>${result.problem.message}</pre></#if>

<dl>
<dt>Driver</dt><dd><code>${result.subject.file}</code></dd>
<dt>Datasheet</dt><dd>${datasheet}</dd>
<dt>Rules</dt>
<dd><#list tones?keys as label><span class="badge ${tones[label]}">${rules?filter(rule -> rule.status.label() == label)?size} ${label}</span> </#list></dd>
<dt>Calls</dt><dd>${run.calls} in ${run.sequences} sequence<#if run.sequences != 1>s</#if></dd>
<dt>Events</dt><dd>${run.judged} judged, ${run.notJudged} not judged</dd>
<dt>Seed</dt><dd><code>${run.seed?c}</code></dd>
<dt>Command</dt><dd><code>${command}</code></dd>
<dt>Tool</dt><dd>${tool}</dd>
<dt>Spec hash</dt><dd><code>${hash}</code></dd>
</dl>

<#list rules?filter(rule -> rule.example?? && rule.status.label() == "failed") + rules?filter(rule -> rule.example?? && rule.status.label() != "failed")>
<h2>Findings</h2>
<#items as rule>
<section class="card" id="${rule.id}">
<h3><@badge rule.status/> ${rule.summary}</h3>
<#list rule.example.findings as finding>
<p>${finding.message()}<#if finding.line() gt 0> <span class="faint">(line ${finding.line()?c})</span></#if>
<#if finding.fix()?has_content><br><span class="faint">Fix:</span> ${finding.fix()}</#if></p>
</#list>
<dl class="small">
<#if rule.waiver?has_content><dt>Waived</dt><dd>${rule.waiver}</dd></#if>
<dt>Calls</dt><dd><code>${rule.example.script}</code></dd>
<dt>Rule</dt><dd><code>${rule.id}</code> · ${rule.source}</dd>
<dt>Replay</dt><dd><code>${rule.example.replay}</code></dd>
</dl>
<#assign lines = rule.example.trace?remove_ending("\n")?split("\n") marked = rule.example.findings?map(finding -> finding.line())>
<details<#if rule.status.label() == "failed" && lines?size lte 40> open</#if>><summary>Trace, ${lines?size} lines</summary>
<pre><#list lines as line><span class="faint">${line?counter?c?left_pad(4)}</span>  <#if marked?seq_contains(line?counter)><mark>${line}</mark><#else>${line}</#if>
</#list></pre>
</details>
</section>
</#items>
</#list>

<h2>Taken for granted</h2>
<ul>
<#list result.assumptions as assumption><li>${assumption}</li>
</#list>
<li>the datasheet is the only judge: the driver ran against a model of the chip, and not on hardware</li>
</ul>

<h2>Every rule</h2>
<#list areas as area>
<h3>${area?cap_first}</h3>
<table>
<tr><th class="narrow">Status</th><th>Rule</th><th class="number wide-only">Held</th><th class="number wide-only">Broken</th></tr>
<#list rules?filter(rule -> rule.area == area) as rule>
<tr>
<td><@badge rule.status/></td>
<td><#if rule.example??><a href="#${rule.id}">${rule.summary}</a><#else>${rule.summary}</#if>
<div class="small faint"><code>${rule.id}</code> · ${rule.source}</div>
<#if !rule.example?? && rule.remark?has_content><div class="small">${rule.remark}</div></#if></td>
<td class="number wide-only">${rule.held}</td><td class="number wide-only">${rule.broken}</td>
</tr>
</#list>
</table>
</#list>
</@html.page>
