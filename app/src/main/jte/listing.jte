@import io.shiftwatch.app.output.Table
@import io.shiftwatch.app.report.FleetSection
@param Table table
@param int most
<div class="listing">
  @template.table(table = table, most = most)
  @if(table.rows().size() > most)
    <p class="more note" data-later="${FleetSection.laterRows(table, most)}"><span>Listed: ${most} of ${table.rows().size()}.</span> <button type="button">List more</button></p>
  @endif
</div>
