@import io.shiftwatch.app.report.ComparisonSection
@param ComparisonSection comparison
<article class="comparison" data-plot="${comparison.json()}">
  @template.verdict(title = comparison.title(), kind = "plain", account = comparison.account())
  <noscript><p class="note">The chart needs JavaScript.</p></noscript>
  <figure>
    <figcaption><h2>Samples to detect a shift</h2><output></output></figcaption>
    <div class="plot" role="img" aria-label="Each chart's average run length against the shift, on a log scale"></div>
    <ul class="key"></ul>
    <p class="note">Lower is better. Bars span one error each way, and most are smaller than their marks. A run length that is only bounded is in the table alone.</p>
  </figure>
  <section>
    <h2>Average run lengths</h2>
    @template.table(table = comparison.account().table(), most = Integer.MAX_VALUE)
    <p class="note">${String.join(" ", comparison.account().notes())}</p>
  </section>
  @template.grounds(account = comparison.account())
</article>
