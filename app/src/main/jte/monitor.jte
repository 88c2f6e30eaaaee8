@import io.shiftwatch.app.report.OverviewSection
@import io.shiftwatch.app.report.StreamSection
@import java.util.List
@param String title
@param OverviewSection overview
@param List<StreamSection> streams
@if(overview == null)
  @template.stream(stream = streams.get(0))
@else
  @template.verdict(title = title, kind = overview.kind(), account = overview.account())
  @if(!overview.account().table().rows().isEmpty())
    <section class="overview">
      <h2>Streams</h2>
      @template.listing(table = overview.account().table(), most = 15)
      @for(String note : overview.account().notes())
        <p class="note">${note}</p>
      @endfor
    </section>
  @endif
  @if(!overview.refused().rows().isEmpty())
    <section class="refused">
      <h2>Streams that could not be watched</h2>
      @template.listing(table = overview.refused(), most = 10)
    </section>
  @endif
  @if(!overview.alarms().rows().isEmpty())
    <section class="every-alarm">
      <h2>Every alarm</h2>
      @template.listing(table = overview.alarms(), most = 10)
    </section>
  @endif
  @template.grounds(account = overview.account())
  @if(!streams.isEmpty())
    <section>
      <h2>Stream by stream</h2>
      @for(StreamSection stream : streams)
        <details>
          <summary><b>${stream.title()}</b> <span>${stream.account().verdict()}</span></summary>
          @template.stream(stream = stream)
        </details>
      @endfor
    </section>
  @endif
@endif
