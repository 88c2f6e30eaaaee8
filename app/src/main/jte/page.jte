@import gg.jte.Content
@import io.shiftwatch.app.report.Assets
@param String title
@param String command
@param Assets assets
@param Content body
<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${assets.policy()}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${title} · Shiftwatch</title>
<style>$unsafe{assets.style()}</style>
</head>
<body>
<main>
${body}
<section class="whole">
  <h2>To repeat this run</h2>
  <pre><code id="command">${command}</code></pre>
</section>
<footer>Made by Shiftwatch. This file holds its own data and needs no network. Drawn with uPlot (MIT licence).</footer>
</main>
<script>$unsafe{assets.script()}</script>
</body>
</html>
