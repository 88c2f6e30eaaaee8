@import io.shiftwatch.app.output.Table
@import io.shiftwatch.app.report.Report
@param Table table
@param int most
<%-- A browser lays out a long table slowly, so the later rows wait for a button. --%>
<div class="listing">
  @template.table(table = table, most = most)
  @if(table.rows().size() > most)
    <p class="more note" data-later="${Report.laterRows(table, most)}"><span>Listed: ${most} of ${table.rows().size()}.</span> <button type="button">List more</button></p>
  @endif
</div>
