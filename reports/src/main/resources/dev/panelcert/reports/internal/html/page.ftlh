<#-- The frame of every page. Use: <#import "page.ftlh" as html> <@html.page title="…">…</@html.page> -->
<#macro page title sheets=[] scripts=[] header="">
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:<#if scripts?has_content>; script-src 'self' file:</#if>">
<link rel="icon" href="data:,">
<title>${title}</title>
<style>
<#list ["style.css"] + sheets as sheet><#include sheet parse=false></#list>
</style>
<#list scripts as script><script defer src="${script}"></script>
</#list>
</head>
<body>
${header}
<main id="main">
<#nested>
</main>
</body>
</html>
</#macro>

<#-- A Drawing. One that is wide scrolls, and takes the focus so that the arrow keys can do that. -->
<#macro figure drawing>
<div class="figure<#if drawing.wide> wide<#if drawing.width gt 420> long</#if>" tabindex="0" role="group" aria-label="${drawing.title}</#if>"><#rt>
<svg viewBox="0 0 ${drawing.width?c} ${drawing.height?c}" width="${drawing.width?c}" height="${drawing.height?c}" role="${drawing.wide?then('group', 'img')}" aria-label="${drawing.title}">
<#list drawing.strokes as stroke><path class="${stroke.style}" d="${stroke.path}"><#if stroke.tip?has_content><title>${stroke.tip}</title></#if></path></#list>
<#list drawing.labels as label><#if label.link?has_content><a href="${label.link}"></#if><text class="${label.style}" x="${label.x}" y="${label.y}">${label.text}</text><#if label.link?has_content></a></#if></#list>
</svg></div>
</#macro>

<#function tone word>
<#return {"error": "bad", "FAIL": "bad", "warning": "warn", "UNJUDGED": "warn", "PASS": "good"}[word]!"">
</#function>
<#macro severity label><span class="badge ${tone(label)}">${label}</span></#macro>
<#macro tally it><@counted it.errors "error"/>, <@counted it.warnings "warning"/><#if it.waived gt 0>, ${it.waived} waived</#if>; <#if it.partialMode>only a part of the video mode is known; </#if>${it.judged} of <@counted it.judged + it.notJudged "event"/> judged.</#macro>
<#macro counted count noun>${count} ${noun}<#if count != 1>s</#if></#macro>
