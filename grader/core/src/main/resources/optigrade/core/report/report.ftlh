<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${page.result.submission}</title>
<style>${style?no_esc}</style>
</head>
<body>
<h1>${page.result.submission}: ${page.result.score}/${page.result.maxScore}</h1>
<#list page.result.exercises as e>
<section class="card" id="${e.id}"><h3>${e.id} ${e.score}/${e.maxScore}</h3><p>${e.summary}</p>
<#list e.diagnoses as d><p>${d.message}</p></#list>
</section>
</#list>
</body>
</html>
