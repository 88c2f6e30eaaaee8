@import io.shiftwatch.app.report.AnalysisSection
@param AnalysisSection page
@if(page.overview() == null)
  @template.series(title = page.title(), part = page.parts().get(0))
@else
  @template.verdict(title = page.title(), kind = AnalysisSection.kind(page.changed(), page.overview()), account = page.overview())
  <section class="grid">
    @for(AnalysisSection.Part part : page.parts())
      <button type="button" class="${part.changed() ? "changed" : "still"}"><b>${part.name()}</b><canvas aria-hidden="true"></canvas><span>${part.gist()}</span></button>
    @endfor
  </section>
  @if(page.unshown() > 0)
    <section class="overview">
      <h2>Every series</h2>
      <p class="note">The plots are of the ${page.parts().size()} series that changed most.</p>
      @template.listing(table = page.overview().table(), most = 15)
      @for(String note : page.overview().notes())
        <p class="note">${note}</p>
      @endfor
    </section>
  @endif
  @template.grounds(account = page.overview())
  <section>
    <h2>Series by series</h2>
    @for(AnalysisSection.Part part : page.parts())
      <details>
        <summary><b>${part.name()}</b> <span>${part.gist()}</span></summary>
        @template.series(title = part.name(), part = part)
      </details>
    @endfor
  </section>
@endif
