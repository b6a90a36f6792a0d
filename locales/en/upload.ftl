ask-appraisal =
    <b>Send the appraisal:</b> a PDF, Excel, Word or CSV file, just as it is.
    Or type it, one property on each line:
    <code>Flat 1 2,059,000</code>
    <code>Shop 1.4M</code>
ask-roster =
    <b>Send the roster:</b> a file with a column of names and a column of shares.
    Or type it, one name on each line:
    <code>Rachel Cohen 1/2</code>
    <code>David Cohen 25%</code>
ask-as-reply = Send it as a reply to this message, or I will not see it.
ask-preview-first = I will show you what I read before the group sees it.
button-template = A blank file to fill in
appraisal-refused = <b>I could not read the appraisal, so nothing has changed.</b>
roster-refused = <b>I could not read the roster, so nothing has changed.</b>
preview-heading = This is what I read ({ $count }). Is it all correct?
preview-exact-shares = The shares as written are not quite exact, so I suggest these exact fractions.
preview-replaces-roster = This list will replace the current roster. Whoever joined under the same name stays connected.
preview-may-be-cut = ⚠️ The message is very long, and Telegram may have cut it. Check the last line. If the rest is missing, send it as a reply to this message, or send a file.
button-publish = ✅ Correct, publish to the group
button-discard = Cancel
upload-published = ✅ Published on the board of “{ $title }”. You can go back to the group.
upload-discarded = Cancelled. Nothing in “{ $title }” has changed.
template-sheet = Appraisal
template-property = Property
template-value = Value
template-floor = Floor
template-rooms = Rooms
template-area = Area
template-notes = Notes
file-template = Fill in one property on each row and send the file back to me. Only the name and the value are required.
    .name = appraisal.xlsx
origin-page = page { $page }
origin-row = row { $row }
origin-text = in the text
preview-origin = <i>{ $place }: { $quote }</i>
preview-originals =
    📎 Once published, every owner can get { $count ->
        [one] the original file
       *[other] the { $count } original files
    } from me, with all that is in there.
preview-more-files = A file for each flat? Send the next, and I will add it.
preview-next-row = Another property? Write it now. If not, you can publish.
button-correct-row = ✏️ Correct a row
button-add-row = ➕ Add a property
button-correct-board = ✏️ Correct the board's appraisal
button-correct-value = Value
button-correct-name = Name
button-drop-row = Drop
button-omit-rows = Go on without these rows, and add them after
button-type-rows = Type the properties one at a time
button-to-preview = Back to what was read
button-originals = 📎 The original appraisal
correct-which = Which row should change?
correct-ask-value = Write the right value.
correct-ask-name = Write the right name.
correct-ask-add = Write the property's name and its value, such as “Herzl 12: 2,100,000”. A file will do too.
refusal-zero-value = A value must be above zero. To leave the property out, go back and tap “Drop”.
refusal-property-listed = The list already has a property called { $name }. Write another name.
refusal-too-many-files = Up to { $limit } files can be added up. For more properties, send one table.
