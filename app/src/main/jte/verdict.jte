@import io.shiftwatch.app.output.Account
@param String title
@param String kind
@param Account account
<header class="verdict ${kind}">
  <p class="subject">${title}</p>
  @if(account.caution().isPresent())
    !{Account.Caution caution = account.caution().get();}
    <div class="doubt">
      <p class="caution">${caution.reason()}</p>
      @if(caution.command() != null)
        <p>Run this in its place, which learns what is usual for these data:</p>
        <pre><code>${caution.command()}</code></pre>
      @endif
    </div>
  @endif
  <h1>${account.verdict()}</h1>
  <p>${account.details()}</p>
  @if(!account.warnings().isEmpty())
    <p class="caution">Read the ${account.warnings().size() == 1 ? "warning" : account.warnings().size() + " warnings"} below before you rely on this.</p>
  @endif
</header>
