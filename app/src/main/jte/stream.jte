@import io.shiftwatch.app.report.StreamSection
@param StreamSection stream
<%-- One stream. It has no ids, so a page may hold many. --%>
<article class="stream" data-plot="${stream.json()}">
  @template.verdict(title = stream.title(), kind = stream.kind(), account = stream.account())
  <noscript><p class="note">The charts need JavaScript.</p></noscript>
  <section class="charts">
    @template.zoom()
    @if(stream.variables().isEmpty())
      <figure class="data">
        <figcaption><h2>The data</h2><output></output></figcaption>
        <div class="plot" role="img" aria-label="The data in order, with the baseline and the alarms"></div>
        <ul class="key"></ul>
      </figure>
    @endif
    @for(String chart : stream.charts())
      <figure class="statistic">
        <figcaption><h2>${chart} and its limits</h2><output></output></figcaption>
        <div class="plot" role="img" aria-label="The chart's statistic against its limits"></div>
        <ul class="key"></ul>
      </figure>
    @endfor
    @for(var variable : stream.variables())
      <figure class="variable">
        <figcaption><h2>${variable.name()}</h2><output></output></figcaption>
        <div class="plot" role="img" aria-label="One variable in order, with its mean and the alarms that name it"></div>
        <ul class="key"></ul>
      </figure>
    @endfor
    @if(!stream.variables().isEmpty())
      <p class="note">In a baseline the statistic is each sample's own T², against the limit for such a sample.</p>
    @endif
    @if(stream.trace().stretch() > 1)
      <p class="note">The charts show each listed alarm, and the highest and lowest of each ${stream.trace().stretch()} samples. --format csv gives every sample.</p>
    @endif
  </section>
  @if(!stream.events().spans().isEmpty())
    <section class="events">
      <h2>Events</h2>
      @template.listing(table = stream.events().table(), most = 10)
      <p class="note">${stream.events().legend()}</p>
    </section>
  @endif
  @if(!stream.account().table().rows().isEmpty())
    <section class="alarms">
      <h2>Alarms</h2>
      @template.listing(table = stream.account().table(), most = 100)
      @for(String note : stream.account().notes())
        <p class="note">${note}</p>
      @endfor
    </section>
  @endif
  @template.grounds(account = stream.account())
</article>
