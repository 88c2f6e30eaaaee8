@import io.shiftwatch.app.output.Json
@import io.shiftwatch.app.report.ReproductionSection
@param ReproductionSection reproduction
<article class="reproduction">
  @template.verdict(title = reproduction.title(), kind = "plain", account = reproduction.account())
  <p class="note">Lines join the computed values, with bars of one error each way. Hollow marks are the printed ones. A value that is only bounded, or is off by a factor of over 10,000, is in the table alone.</p>
  <noscript><p class="note">The figures need JavaScript.</p></noscript>
  @for(ReproductionSection.Part part : reproduction.parts())
    <section>
      <h2>${part.account().verdict()}</h2>
      <p>${part.account().details()}</p>
      <div class="figures">
        @for(Json figure : part.figures())
          <figure data-plot="${figure.toLine()}">
            <figcaption><h3></h3><output></output></figcaption>
            <div class="plot" role="img" aria-label="Printed and computed values, as in the table below"></div>
            <ul class="key"></ul>
          </figure>
        @endfor
      </div>
      <details>
        <summary>All ${part.account().table().rows().size()} cells</summary>
        @template.table(table = part.account().table(), most = Integer.MAX_VALUE)
      </details>
      @for(String note : part.account().notes())
        <p class="note">${note}</p>
      @endfor
    </section>
  @endfor
  @template.grounds(account = reproduction.account())
</article>
