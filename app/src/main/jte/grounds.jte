@import io.shiftwatch.app.output.Account
@param Account account
@if(!account.warnings().isEmpty())
  <section class="warnings whole">
    <h2>Warnings</h2>
    <ul>
      @for(String warning : account.warnings())
        <li>${warning}</li>
      @endfor
    </ul>
  </section>
@endif
<section class="whole">
  <h2>Assumptions</h2>
  <dl>
    @for(Account.Fact fact : account.facts())
      <dt>${fact.term()}</dt>
      <dd>${fact.text()}</dd>
    @endfor
  </dl>
</section>
