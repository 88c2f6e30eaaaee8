@import io.shiftwatch.app.report.FleetSection
@import io.shiftwatch.app.report.StreamSection
@param FleetSection fleet
@template.verdict(title = fleet.title(), kind = fleet.kind(), account = fleet.account())
@if(!fleet.account().table().rows().isEmpty())
  <section class="overview">
    <h2>Streams</h2>
    @template.listing(table = fleet.account().table(), most = 15)
    @for(String note : fleet.account().notes())
      <p class="note">${note}</p>
    @endfor
  </section>
@endif
@if(!fleet.refused().rows().isEmpty())
  <section class="refused">
    <h2>Streams that could not be watched</h2>
    @template.listing(table = fleet.refused(), most = 10)
  </section>
@endif
@if(!fleet.alarms().rows().isEmpty())
  <section class="every-alarm">
    <h2>Every alarm</h2>
    @template.listing(table = fleet.alarms(), most = 10)
  </section>
@endif
@template.grounds(account = fleet.account())
@if(!fleet.streams().isEmpty())
  <section>
    <h2>Stream by stream</h2>
    @for(StreamSection stream : fleet.streams())
      <details>
        <summary><b>${stream.title()}</b> <span>${stream.account().verdict()}</span></summary>
        @template.stream(stream = stream)
      </details>
    @endfor
  </section>
@endif
