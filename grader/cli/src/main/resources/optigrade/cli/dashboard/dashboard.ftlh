<#assign size = page.rows?size>
<#assign flagged = page.rows?filter(row -> row.attention?has_content || row.faults?has_content)>
<#assign adjusted = page.rows?filter(row -> row.adjustments?has_content)>
<#assign run = page.run>
<#assign remarks = page.warnings + run.notices + run.remarks>
<#function count n noun><#return n + " " + noun + (n == 1)?then("", "s")></#function>
<#function percent n><#return (size == 0)?then(0, (1000 * n / size)?round / 10)></#function>
<#macro link to at=""><a href="${to.href}<#if at?has_content>#${at}</#if>">${to.name}</a></#macro>

<#macro group g>
<details class="group">
<summary><b class="count">${g.students?size}</b><svg class="share" aria-hidden="true"><rect class="track" width="100%" height="100%"/><rect class="failed" width="${percent(g.students?size)}%" height="100%"/></svg><code>${g.exercise}</code><span class="what">${g.text}<#if !g.kind??> <span class="tag">${g.status}</span><#elseif g.kind == "inferred"> <span class="tag">inferred</span></#if></span></summary>
<#if g.detail?has_content><p class="detail"><#if (g.kind!"") != "known">For ${g.students[0].name}: </#if>${g.detail}</p></#if>
<ul class="names"><#list g.students as student><li><@link student g.exercise/></#list></ul>
</details>
</#macro>

<#-- The first few of a list, and the rest folded away. -->
<#macro few items most noun>
<#list items[0..*most] as item><#nested item></#list>
<#if items?size gt most>
<details class="rest"><summary>${count(items?size - most, "more " + noun)}</summary>
<#list items[most..] as item><#nested item></#list>
</details>
</#if>
</#macro>
<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${page.title}: the class</title>
<link rel="icon" href="data:,">
<style>${style?no_esc}</style>
<script>${script?no_esc}</script>
</head>
<body>
<header>
<div>
<h1>${page.title}</h1>
<p class="faint"><a href="#students">${count(size, "submission")}</a>, out of ${count(page.maxScore, "point")}<#list ["grades.csv"] + run.gradebook?then(["gradebook.csv"], []) + ["feedback.zip"] as file> · <a href="${file}">${file}</a></#list></p>
<p id="inputs"><#if run.inputs == "secret">Graded on <b>secret inputs</b>.<#elseif run.inputs == "public">Graded on the <b>public inputs</b>, which students have.<#else>These results are from a version that did not record which inputs it used.</#if></p>
<#if run.changes gt 0><p id="changes"><b>${count(run.changes, "grade")} changed</b> since the last run: <a href="changes.csv">changes.csv</a></p></#if>
</div>
<dl class="figures">
<div><dt>mean</dt><dd>${page.scores.mean}</dd></div>
<div><dt>median</dt><dd>${page.scores.median}</dd></div>
<div><dt>full marks</dt><dd>${page.scores.full}</dd></div>
<div><dt>no points</dt><dd>${page.scores.zero}</dd></div>
</dl>
</header>
<main>
<#if flagged?has_content || remarks?has_content>
<section id="attention" class="card notice">
<h2>Needs your attention</h2>
<@few remarks 8 "remark"; remark><p class="remark">${remark}</p></@few>
<@few flagged 12 "student"; row>
<div class="flagged"><div><@link row.link/> <span class="faint">${row.score}/${page.maxScore}</span></div><div>
<#if row.faults?has_content><p>The grader itself failed on ${row.faults?join(", ")}, so this score is not final.</p></#if>
<#list row.attention as note><p>${note}</p></#list>
</div></div>
</@few>
</section>
<#else>
<p id="attention" class="calm">✓ No submission needs your attention.</p>
</#if>

<#if page.conventions?has_content>
<section id="conventions" class="card">
<h2>Many students follow another textbook</h2>
<p class="faint small">To adopt a convention, put its line under <code>[exercises]</code> in your course file, in place of that exercise's lines, and grade again. Students who follow the present one then lose those points.</p>
<#list page.conventions as c>
<div class="flagged"><div><code>${c.exercise}</code></div><div>
<p><b>${count(c.students, "student")}</b> have ${c.has}. Your course asks for ${c.asked}.</p>
<p><code class="adopt">${c.line}</code></p>
</div></div>
</#list>
</section>
</#if>

<div class="pair">
<section id="scores" class="card">
<h2>Scores</h2>
<ol class="histogram">
<#list page.scores.bins as bin>
<li><svg aria-hidden="true"><rect y="${100 - bin.height * 0.92}%" width="100%" height="${bin.height * 0.92}%"/><#if bin.count gt 0><text x="50%" y="${100 - bin.height * 0.92}%" dy="-5">${bin.count}</text></#if></svg><span>${bin.from}<#if bin.to != bin.from><small>–${bin.to}</small></#if></span><span class="unseen">: ${count(bin.count, "student")}</span></li>
</#list>
</ol>
</section>
<section id="rates" class="card">
<h2>Pass rates</h2>
<table class="rates">
<thead><tr><th>exercise<th class="key"><i class="passed"></i>passed <i class="partly"></i>partly <i class="failed"></i>failed <i class="track"></i>not tried<th>passed<th>mean</thead>
<#list page.exercises as e>
<#assign words = "${e.passed} passed, ${e.partly} partly right, ${e.failed} failed, ${e.notAttempted} not attempted">
<tr><th scope="row"><code>${e.id}</code><td><svg role="img" aria-label="${words}"><title>${words}</title><rect class="track" width="100%" height="100%"/><rect class="failed" y="30%" width="${percent(size - e.notAttempted)}%" height="40%"/><rect class="partly" width="${percent(e.passed + e.partly)}%" height="100%"/><rect class="passed" width="${percent(e.passed)}%" height="100%"/></svg><td>${percent(e.passed)?floor}%<td>${e.mean}/${e.points}
</#list>
</table>
</section>
</div>

<section id="mistakes" class="card">
<h2>Mistakes, by how many students made them</h2>
<#if !page.named?has_content><p class="faint">No mistake was named.</p></#if>
<@few page.named 10 "mistake"; g><@group g/></@few>
</section>

<#if page.unnamed?has_content>
<section id="unnamed" class="card">
<h2>Failures without a name</h2>
<p class="faint small">The submissions in a group behave alike, so one report explains them all.</p>
<@few page.unnamed 10 "group"; g><@group g/></@few>
</section>
</#if>

<#if adjusted?has_content>
<section id="adjustments" class="card">
<h2>Your adjustments</h2>
<p class="faint small">Scores, the mean and the table below include them. Pass rates and mistakes are the grader's own.</p>
<@few adjusted 10 "student"; row>
<div class="flagged"><div><@link row.link/> <span class="faint"><#if row.score != row.graded?c>${row.graded} → </#if>${row.score}</span></div><div>
<#list row.adjustments as note><p class="remark"><#if note.change?has_content><b>${note.change}</b> </#if>${note.comment}</p></#list>
</div></div>
</@few>
</section>
</#if>

<section id="students" class="card">
<div class="tools">
<h2>Students</h2>
<span id="shown" class="faint small" role="status"></span>
<input id="search" type="search" placeholder="Find a student" aria-label="Find a student" autocomplete="off">
</div>
<div class="scroll">
<table class="data">
<thead><tr><th><button>student</button><th><button>score</button><#list page.exercises as e><th class="upright"><button>${e.id}</button></#list></thead>
<tbody>
<#list page.rows as row>
<tr><th><@link row.link/><#if row.folder?has_content> <span class="faint">${row.folder}</span></#if><#if row.attention?has_content || row.faults?has_content> <span class="tag flag" role="img" aria-label="needs attention"></span></#if><td<#if row.score != row.graded?c> class="adjusted" title="adjusted from ${row.graded}"</#if>>${row.score}<#list row.cells as cell><#if cell.adjusted><td class="adjusted" title="${cell.words}">${cell.score}<#elseif cell.status == "passed"><td>${cell.score}<#elseif cell.status == "not-attempted"><td class="blank">–<#else><td class="${(cell.status == "failed")?then("lost", "broken")}" title="${cell.words}">${cell.score}</#if></#list>
</#list>
</tbody>
</table>
</div>
<p><button id="all" class="button" hidden>Show all</button></p>
<p class="faint small">Bold: points lost. Underlined: could not be run, crashed or did not finish. A dash: not attempted. <#if adjusted?has_content>Italic: adjusted. </#if>A column's title sorts by it.</p>
</section>
</main>
<footer>optigrade · course ${page.fingerprint}<#if page.sandboxes?has_content> · sandbox: ${page.sandboxes?join(", ")}</#if></footer>
</body>
</html>
