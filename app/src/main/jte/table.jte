@import io.shiftwatch.app.output.Table
@import java.util.List
@param Table table
@param int most
<div class="scroll" tabindex="0">
<table>
  <thead><tr>
    @for(int i = 0; i < table.header().size(); i++)
      <th scope="col" class="${table.isNumbers(i) ? "number" : "words"}">${table.header().get(i)}</th>
    @endfor
  </tr></thead>
  <tbody>
    @for(List<String> row : table.rows().subList(0, Math.min(most, table.rows().size())))
      <tr>@for(int i = 0; i < row.size(); i++)<td class="${table.isNumbers(i) ? "number" : "words"}">${row.get(i)}</td>@endfor</tr>
    @endfor
  </tbody>
</table>
</div>
