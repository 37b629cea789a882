<#-- One page of a device's book, or the rules for every device, which have no book. -->
<#import "site.ftlh" as site>
<#import "page.ftlh" as html>

<#macro linked text here><#list links.spans(text, here) as span><#if span.link?has_content><a href="${span.link}">${span.text}</a><#else>${span.text}</#if></#list></#macro>

<#-- Each code of "0 = off; 1 = on" gets a line. -->
<#function listed text><#return text?replace(r"; (?=\d+(\.\.\d+)? = )", "\n", "r")></#function>

<#macro related mentions><ul class="related small"><#list mentions as it><li><a href="${it.link}">${it.title}</a> <span class="faint">${it.words?truncate_w(280, " …")}</span></li></#list></ul></#macro>

<#-- A section whose cards are rows of one table. -->
<#macro ledger cards>
<#local headings = cards[0].parts.headings used = (0..<(headings?size))?filter(i -> cards?filter(it -> it.parts.cells[i]?has_content)?has_content)>
<table class="rows stacked ledger">
<thead><tr><th scope="col">what</th><#list used as i><th scope="col">${headings[i]}</th></#list></tr></thead>
<#list cards as it><tr id="${it.anchor}"><td><a class="self" href="#${it.anchor}"><strong>${it.parts.fact.name}</strong></a> <div><@linked it.parts.fact.summary ""/></div></td><#rt>
<#list used as i><td data-name="${headings[i]}" class="${(i lt 3)?then('brief', 'faint')}"><@linked it.parts.cells[i] ""/></td></#list></tr>
</#list>
</table>
</#macro>

<#macro table rows here>
<#local used = (0..<(rows[0]?size))?filter(i -> rows[1..]?filter(row -> row[i]?has_content)?has_content)>
<table class="rows<#if rows[0]?size gt 2> stacked</#if>">
<thead><tr><#list used as i><th scope="col">${rows[0][i]}</th></#list></tr></thead>
<#list rows[1..] as row><tr><#list used as i><td data-name="${rows[0][i]}"<#if row[i]?length lte 20> class="brief"</#if>><@linked listed(row[i]) here/></td></#list></tr>
</#list>
</table>
</#macro>

<#macro diagram bytes title address>
<table class="bits" data-address="${address}">
<thead><tr><th scope="col" class="which">byte</th><#list 7..0 as bit><th scope="col">${bit}</th></#list><th scope="col" class="typed">hex</th></tr></thead>
<#list bytes as byte>
<tr><th scope="row">${byte?counter}</th><#list byte.cells as cell><td class="${cell.kind} w${cell.width}" colspan="${cell.width}"><span>${cell.name}</span><b></b></td></#list><#rt>
<td class="typed"><input data-byte="${byte.offset?c}" value="${byte.reset}" placeholder="??" aria-label="Byte ${byte?counter} of ${title}, in hex" autocomplete="off" autocapitalize="characters" spellcheck="false"></td></tr>
</#list>
</table>
<output></output>
</#macro>

<#macro example found>
<details><summary>An example that breaks it</summary>
<#list found.files as name, lines>
<#local marked = name?is_first?then(found.findings, [])>
<p class="small faint file">${name}</p>
<pre class="example"<#if lines?size gt 16> tabindex="0"</#if>><#list lines as line><#local here = marked?filter(finding -> finding.line() == line?counter)><#if here?has_content><mark class="${html.tone(here[0].severity().label())}">${line}</mark><#else>${line}</#if>
</#list></pre>
</#list>
<p class="small"><code class="command">${found.command}</code> says:</p>
<#list found.findings as finding><p class="small"><@html.severity finding.severity().label()/> <#if finding.line() gt 0><span class="faint">line ${finding.line()?c}:</span> </#if><span class="says">${finding.message()}</span></p></#list>
</details>
</#macro>

<#macro card it>
<#local here = page.file + "#" + it.anchor parts = it.parts rows = it.entry.rows>
<section class="card" id="${it.anchor}">
<h3><a class="self" href="#${it.anchor}">${it.entry.title}</a><#if parts.severity??> <@html.severity parts.severity/></#if></h3>
<#list it.entry.lines?filter(line -> !line?starts_with("source: ")) as line>
<#local name = line?matches(r"(allowed|after reset|assumes|broken by|does|drawn for|evidence|fix|formula|not drawn|not judged|order|other rules|read as|rules|says|typical|used by): (.*)", "s")>
<p><#if name><span class="faint">${name?groups[1]?cap_first}:</span> <#if name?groups[1] == "formula"><code><@linked name?groups[2] here/></code><#else><@linked name?groups[2] here/></#if><#else><@linked listed(line) here/></#if></p>
</#list>
<#list it.figures as drawing><@html.figure drawing/></#list>
<#if parts.bytes?has_content><@diagram parts.bytes it.entry.title parts.address/></#if>
<#if rows?has_content>
<#if (parts.folded!false) || (parts.bytes?? && rows?size gt 17)><details><summary>All ${rows?size - 1} rows</summary><@table rows here/></details><#else><@table rows here/></#if>
</#if>
<#local mentions = parts.related!links.mentions(here)>
<#if mentions?size gt (parts.related?? || parts.bytes??)?then(12, 0)><details class="small"><summary><#if parts.related??>All ${mentions?size}<#else>Levels, rules and errata that name it (${mentions?size})</#if></summary><@related mentions/></details>
<#elseif mentions?has_content><@related mentions/></#if>
<#if parts.trace??><details><summary>As a trace</summary><pre class="trace">${parts.trace?join("\n")}</pre></details></#if>
<#if parts.example??><@example parts.example/>
<#elseif parts.severity?? && !parts.inWords??><p class="faint">No example that breaks it was found.</p>
</#if>
<p class="small faint"><#list it.entry.lines?filter(line -> line?starts_with("source: ")) as line>${line?cap_first}</#list><#rt>
<#if parts.coverage??><br>Coverage in the last run: <span class="coverage">${parts.coverage}</span></#if></p>
</section>
</#macro>

<#assign tabs><#if book??>
<nav class="tabs" aria-label="${book.device.name}"><strong>${book.device.name}</strong><#list book.pages as each> <a href="${each.file}"<#if each.file == page.file> aria-current="page"</#if>>${each.title}</a></#list></nav>
</#if></#assign>
<#assign calculates = page.file == "registers.html" top = book???then("../../", "") title = book???then(book.device.name + ": ", "") + page.title>
<@site.page title=title top=top tool=tool tabs=tabs scripts=calculates?then(["registers.js", top + "assets/calculator.js"], [])>
<h1>${title}</h1>
<#if page.file == "index.html">
<p>${book.device.summary}</p>
<dl>
<dt>Datasheet</dt><dd>${book.device.datasheet}</dd>
<#list book.device.assumes as assumption><dt>Assumes</dt><dd>${assumption}</dd></#list>
<dt>Judge a driver</dt><dd><code>panelcert check --device ${book.device.id} FILE</code></dd>
<dt>Spec hash</dt><dd><code>${hash}</code></dd>
</dl>
</#if>
<#if calculates><p>Type a byte in hex, or paste several, to see its fields and the levels that they set. The arrow keys step it.
Levels take the other registers as they stand on this page, from their reset values, and the rails as typical.</p></#if>
<#if page.file == "not-judged.html"><p>What the datasheet says and no rule judges, with the reason. A pass says nothing about any of it.</p></#if>
<#if page.sections?size gt 1>
<nav class="chips" aria-label="On this page"><#list page.sections as section><a href="#part-${section?counter}">${section.title?cap_first} <span class="faint">(${section.cards?size})</span></a> </#list></nav>
</#if>
<#list page.sections as section>
<h2 id="part-${section?counter}"<#if section.title == page.title> class="unseen"</#if>>${section.title?cap_first}</h2>
<#if section.preface?has_content><p><@linked section.preface ""/></p></#if>
<#if calculates><nav class="map" aria-label="${section.title}"><#list section.cards as each><a href="#${each.anchor}"><code>${each.parts.address}</code> ${each.entry.names[0]}</a></#list></nav></#if>
<#if section.cards[0].parts.cells??><@ledger section.cards/><#continue></#if>
<#-- Plots, and cards of a few words, stand side by side. -->
<#assign plots = section.cards?filter(each -> each.figures?has_content && !each.figures[0].wide) roomy = section.cards?filter(each -> each.figures?has_content || each.entry.rows?has_content || each.parts.severity?? || each.parts.bytes?? || each.parts.related??)>
<div<#if plots?size gt 1 || !roomy?has_content> class="tiles"</#if>>
<#list section.cards as each><@card each/></#list>
</div>
</#list>
</@site.page>
