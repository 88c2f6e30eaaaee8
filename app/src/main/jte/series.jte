@import io.shiftwatch.app.report.AnalysisSection
@param String title
@param AnalysisSection.Part part
<%-- One analysed series. It has no ids, so a page may hold many. --%>
<article class="stream series" data-plot="${part.json()}">
  @template.verdict(title = title, kind = AnalysisSection.kind(part.changed(), part.account()), account = part.account())
  <noscript><p class="note">The charts need JavaScript.</p></noscript>
  <section class="charts">
    @template.zoom()
    <figure class="data">
      <figcaption><h2>The data and its stages</h2><output></output></figcaption>
      <div class="plot" role="img" aria-label="The data in order, with each stage's level and each change"></div>
      <ul class="key"></ul>
    </figure>
    @if(part.stretch() > 1)
      <p class="note">The charts show the highest and lowest of each ${part.stretch()} samples.</p>
    @endif
  </section>
  @if(part.changes().rows().size() > 1)
    <section class="changes">
      <h2>Changes</h2>
      @template.listing(table = part.changes(), most = 15)
      <p class="note">A change is dated at the first sample of the new stage. Its range has ${part.confidence()}.</p>
    </section>
  @endif
  <section class="stages">
    <h2>Stages</h2>
    @template.listing(table = part.stages(), most = 15)
  </section>
  @if(!part.capability().rows().isEmpty())
    <section class="capability">
      <h2>Capability</h2>
      @template.listing(table = part.capability(), most = 15)
      <p class="note">Cp and Cpk use the short-term sd of the charts, and Pp and Ppk that of all the values. The intervals have ${part.confidence()}. Parts per million are those outside the specification.</p>
      @if(part.hasHistogram())
        <figure class="histogram">
          <figcaption><h2>${part.stages().rows().size() > 1 ? "The last stage" : "The values"} against the specification</h2></figcaption>
          <div class="plot" role="img" aria-label="A histogram of the values, with the specification limits and two normal curves"></div>
          <ul class="key"></ul>
        </figure>
      @endif
    </section>
  @endif
  @for(String chart : part.charts())
    <figure class="statistic">
      <figcaption><h2>${chart} chart</h2><output></output></figcaption>
      <div class="plot" role="img" aria-label="The ${chart} chart, with each stage's own limits"></div>
      <ul class="key"></ul>
    </figure>
  @endfor
  @if(!part.signals().rows().isEmpty())
    <section class="signals">
      <h2>Signals</h2>
      @template.listing(table = part.signals(), most = 8)
      <p class="note">The limits are at 3 sd. On a stable normal process, these rules fire at up to 1 sample in 60.</p>
    </section>
  @endif
  @template.grounds(account = part.account())
  <section class="whole">
    <h2>What next</h2>
    <p>${part.next()}</p>
    @if(part.monitor() != null)
      <pre><code>${part.monitor()}</code></pre>
    @endif
  </section>
</article>
