<#-- The frame of every page. Use: <#import "page.ftlh" as html> <@html.page title="…">…</@html.page> -->
<#macro page title>
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<link rel="icon" href="data:,">
<title>${title}</title>
<style>
<#include "style.css" parse=false>
</style>
</head>
<body>
<main>
<#nested>
</main>
</body>
</html>
</#macro>
