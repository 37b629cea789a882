<#-- The frame of the spec browser. `top` leads from the page to the top of the site. -->
<#import "page.ftlh" as html>
<#macro page title top tool scripts=[] tabs="">
<#local header>
<a class="skip" href="#main">Skip to the content</a>
<header>
<div class="masthead">
<a class="brand" href="${top}index.html">panelcert</a>
<div class="search" role="search" hidden>
<input id="search" type="search" data-top="${top}" placeholder="Search everything  ( / )" aria-label="Search registers, fields, voltages, rules and errata" autocomplete="off" spellcheck="false">
<div id="found" hidden><p role="status" class="small faint"></p><ol></ol></div>
</div>
</div>
${tabs}
</header>
</#local>
<@html.page title=title header=header sheets=["figures.css", "site.css"] scripts=[top + "assets/index.js", top + "assets/search.js"] + scripts>
<#nested>
<footer class="small faint">Written by ${tool} from the data that it judges with. The datasheet decides; nothing was checked on hardware.</footer>
</@html.page>
</#macro>
