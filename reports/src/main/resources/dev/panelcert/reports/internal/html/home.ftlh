<#import "site.ftlh" as site>
<#import "page.ftlh" as html>
<@site.page title="panelcert spec browser" top="" tool=tool>
<h1>Spec browser</h1>
<p>What each datasheet says, as panelcert reads it: registers, voltages, timing, and every rule that a driver is judged by.</p>
<div class="tiles">
<#list books as book><#assign device = book.device>
<section class="card">
<h2><a href="${book.folder}index.html">${device.name}</a> <code class="faint">${device.id}</code></h2>
<p>${device.summary}</p>
<p class="small faint"><#if device.map.registers?has_content><@html.counted device.map.registers?size "register"/>, </#if><@html.counted device.ruleSpecs?size "rule"/> for traces, ${device.errata?size} ${(device.errata?size == 1)?then("erratum", "errata")}</p>
<p class="chips"><#list book.pages[1..] as page><a href="${book.folder}${page.file}">${page.title}</a> </#list></p>
</section>
</#list>
</div>
<h2>For every device</h2>
<p><a href="rules.html">${common} rules on source files, captures and runs</a>. The rules for <code>certify</code>'s calls are with each device.</p>
<h2>The last run</h2>
<#if run??>
<div class="banner ${html.tone(run.verdict.name())}">${run.totals}</div>
<pre>${run.lines?join("\n")}</pre>
<p><a href="allure/index.html">The Allure report</a> has each property, and each rule shows its coverage.</p>
<#else>
<p>No results were given. After <code>panelcert fuzz --out DIR</code>, <code>panelcert report DIR</code> adds each rule's coverage and the Allure report.</p>
</#if>
</@site.page>
