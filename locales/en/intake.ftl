## Amounts, bids and shares

intake-in-table = In the table “{ $title }”:
intake-more-problems = And { $more } more.
intake-amount-unreadable = “{ $text }” is not an amount that I can read. Write it like 2,059,000 or 2.059 million.
intake-amount-relative = “{ $text }” has a plus, a minus or a percent sign. Write the amount itself, like 2,059,000.
intake-amount-currency = This amount is in { $found }, but the division is in { $currency }. Write it in { $currency }.
intake-amount-ambiguous = “{ $text }” could be { $amount } or { $other }. Write the amount in full.
intake-amount-too-large = “{ $text }” is too large: an amount can be at most { $limit }. Check the number of zeros.
intake-amount-not-whole = “{ $text }” is not a whole amount. Write it in full, like 2,100,000, or with its unit, like 2.1 million.
intake-bid-unreadable = I could not read “{ $text }” as a value for { $name }. Write an amount, like 2,100,000, or a change from the appraisal, like +5%.
intake-bid-doubt = Which value did you mean by “{ $text }” for { $name }? Its appraisal is { $currency }{ $appraisal }.
intake-bid-negative = “{ $text }” would take { $name } below zero, since its appraisal is { $currency }{ $appraisal }. Lower it by less.
intake-bid-line-doubt = I am not sure that I understood “{ $text }”. What did you mean?
intake-bid-line-unclear = I could not read the line “{ $text }”. Write the property, a colon and the value, like “2: 1,950,000”.
intake-bid-several = “{ $text }” fits more than one property, such as { $names }. Write the full name.
intake-bid-unknown = I found no property called “{ $text }”. Write its name or number as it stands in the list.
intake-bid-repeated = { $name } appears more than once. Give it one value and send again.
intake-bid-count = Values needed: { $needed }, one for each property in order. Values found: { $found }. Put a space between values, and none inside one.
intake-share-unreadable = “{ $text }” is not a share that I can read. Write a fraction or a percentage above zero, like 1/3 or 12.5%.
intake-shares-count = Shares needed: { $needed }, one for each owner in the roster's order. Shares found: { $found }.
intake-shares-short = The shares add up to { $total }, which is { $gap } short of 100%. Correct them and send again.
intake-shares-over = The shares add up to { $total }, which is { $gap } over 100%. Correct them and send again.

## Files

intake-file-corrupt = The file is damaged, or is of a kind that I cannot open. Open it in Excel, save it again as xlsx, and send that.
intake-file-heavy = The file is too heavy to read. Copy just the table, of at most 1,000 rows, into a new file and send that.
intake-file-large = The file is larger than the limit of { $limit } MB. Copy just the table into a new file, and send that.
intake-file-unpacked = Unpacked, the file is larger than the limit of { $limit } MB. Copy just the table into a new file, and send that.
intake-file-empty = The file is empty. Check that it was saved, and send it again.
intake-file-encrypted = The file is encrypted with a password. Save a copy without the password, and send that.
intake-file-encoding = The file's letters are damaged. Save it again as xlsx or as “CSV UTF-8”, and send that.
intake-file-picture = That is a picture, and I do not guess numbers from one: a wrong digit costs a lot. Let us take them one at a time. Write the first property and its value, such as “Herzl 12: 2,100,000”.
intake-file-kind = I cannot read this kind of file. Save the table as xlsx, xls, ods, docx or CSV, and send that.
intake-too-many-rows = The table has too many rows or columns: the limit is { $properties } properties or { $owners } owners. Leave just the list itself, and send it again.

## Problems in an appraisal

intake-too-many-properties = There are { $count } properties here, and the limit is { $limit }. Split them between several divisions.
intake-no-table = I found no properties with values. Each property needs a row with its name and its full value, like “Flat 1: 2,059,000”.
intake-no-names = I found values, but no column that names the properties. Add a name or a number beside each value.
intake-row-blank = Row { $row } ({ $name }) has no value. Fill it in, or remove the row.
intake-row-error = Row { $row } ({ $name }) has no value, only the error { $text }. Type the amount in its place.
intake-row-uncalculated = Row { $row } ({ $name }) has a formula that was saved without its value. Open the file in Excel, save it and send it again.
intake-row-date = Row { $row } ({ $name }) has a date, { $text }, where its value should be. Type the amount in its place.
intake-row-range = Row { $row } ({ $name }) has a range or several amounts: “{ $text }”. Leave one value.
intake-row-unreadable = Row { $row } ({ $name }) has “{ $text }”, which I cannot read as a value. Write just the amount, like 2,059,000.
intake-row-not-positive = Row { $row } ({ $name }) has a value of { $text }. Write a value above zero, or remove the row.
intake-row-ambiguous = In row { $row } ({ $name }), the mark in “{ $text }” may be a decimal point or a thousands separator. Write the amount in full.
intake-row-too-large = Row { $row } ({ $name }) is above the limit of { $limit } for one amount. Check the number of zeros.
intake-row-too-small = Row { $row } ({ $name }) has “{ $text }”, which is too small for a property's value. Write the amount in full.
intake-row-currency = Row { $row } is in { $found }, but the division is in { $currency }. Write every value in { $currency }.
intake-row-overflows = Row { $row } has more cells than the header, perhaps from a comma inside a name or an amount. Remove it, or send an Excel file.
intake-row-no-name = Row { $row } has no name. Add one, or remove the row.
intake-row-bad-name = In row { $row } the name has turned into a date or an error: “{ $text }”. Type it again with a word before it, like “Flat 3/1”.
intake-row-long-name = The name in row { $row } is longer than the limit of { $limit } characters. Shorten it.
intake-row-lost-letters = The letters of the name in row { $row } were lost when the file was saved. Save the original as xlsx, and send that.
intake-row-repeated = The name “{ $name }” in row { $row } is repeated from row { $first }. Give each a name of its own.

## Questions about an appraisal

intake-ask-table = Which sheet or table holds the appraisal? I found: { $tables }.
intake-option-table = { $title } ({ $rows })
intake-option-all-tables = All of them together
intake-ask-column = Which column holds the values to divide by? It could be: { $columns }.
intake-option-column = { $column }: { $example }
intake-option-column-like = The one with { $example }
intake-ask-unit-small = The values look too small for properties: row { $row } has “{ $text }”. Which unit are they in?
intake-ask-unit = The unit in the headings may not fit the values: row { $row } has “{ $text }”. Which unit are they in?
intake-option-unit-one = As written: { $currency }{ $amount }
intake-option-unit-thousands = Thousands: { $currency }{ $amount }
intake-option-unit-millions = Millions: { $currency }{ $amount }
intake-ask-currency = The values, from row { $row } on, are marked in { $found }, but the division's currency is { $currency }. I do not convert. If they really are in { $found }, change the currency in /terms and send them again.
intake-option-currency = They are really in { $currency }
intake-ask-split = Row { $row }, “{ $text }”, can be read in two ways. Which is right?
intake-option-split = { $name }: { $amount }
intake-option-split-all = All rows like { $name }: { $amount }
intake-ask-total = The total in row { $row } is { $total }, but the rows add up to { $sum }, a gap of { $gap }. A property may be missing or mistyped. Send a corrected appraisal, or go on anyway?
intake-ask-hidden =
    { $count ->
        [one] Row { $rows } ({ $text }) is hidden in the file. Is it part of the division?
       *[other] Rows { $rows } are hidden in the file. Are they part of the division?
    }
intake-ask-headings =
    { $count ->
        [one] Row { $rows }, “{ $text }”, has no value. If it is a property, add its value and send again. Is it just a heading or a note?
       *[other] Rows { $rows } have no value, such as “{ $text }”. If they are properties, add their values and send again. Are they just headings or notes?
    }
intake-ask-stray = Row { $row }, “{ $text }” with { $value }, may be a total or a note. Is it a property to divide?
intake-ask-outliers =
    { $count ->
        [one] The value in row { $rows } is far from the others: { $name }, { $currency }{ $amount }. Send a corrected appraisal, or go on anyway?
       *[other] The values in rows { $rows } are far from the others, such as { $name }, { $currency }{ $amount }. Send a corrected appraisal, or go on anyway?
    }
intake-option-go-on = Go on anyway
intake-option-skip = Leave out
intake-option-include = Include

## How an appraisal was read

intake-note-sheet = Read from the sheet “{ $sheet }”.
intake-note-column = Values come from the column “{ $column }”.
intake-note-thousands = The values were in thousands, so I multiplied them by 1,000.
intake-note-millions = The values were in millions, so I multiplied them by 1,000,000.
intake-note-rounded = Values were rounded to whole amounts.
intake-note-total = The total matches the rows.
intake-note-total-differs = The total does not match the rows, and was accepted anyway.
intake-note-title = “{ $text }” was taken as a title.
intake-note-skipped =
    { $count ->
        [one] Row { $rows } was not counted as a property.
       *[other] Rows { $rows } were not counted as properties.
    }

## Rosters

intake-roster-count = A division takes { $least } to { $most } owners, and I found { $count }. Give each owner a row: the name, then the share.
intake-roster-sheets = More than one sheet or table could be the roster. Send a file with just that one.
intake-roster-columns = Several columns hold shares, and they differ. Leave one, and send again.
intake-roster-hidden = Row { $row } ({ $name }) is hidden in the file. Show it or delete it, and send again.
intake-roster-date = In row { $row } ({ $name }) the spreadsheet turned the share into a date, { $text }. Write it as a percentage, or as a formula like =1/3.
intake-roster-no-share = Row { $row } ({ $name }) has no share. Give everyone a share, or nobody for equal shares.
intake-roster-bad-share = Row { $row } ({ $name }) has “{ $text }”, which I cannot read as a share. Write it like 1/3 or 12.5%.

## A draft that is sent back

intake-draft-unknown = This is not a draft that I sent. Send the file that you got from me, or change the amounts here: /bid
intake-draft-foreign = This draft belongs to another division or another owner. Send your own file, or change the amounts here: /bid
intake-draft-copies = The file holds the draft in more than one sheet. Leave one, and send it again.
intake-draft-outdated = The properties in this file are not those of the current appraisal. Download the draft again.
intake-draft-missing = The row of { $name } is missing, or its number, name or appraisal was changed. Put it back, or download the draft again.
intake-draft-no-bid = Row { $row } ({ $name }) has no amount for your value. Type one in, even if it equals the appraisal.

## The command line

intake-cli-unopened = Cannot open { $file } ({ $code }). Check its path.
intake-cli-options = The bot would offer: { $options }. Here, correct the file and run again.
intake-cli-total =
    { $count ->
        [one] in all, for one property
       *[other] in all, for { $count } properties
    }
intake-amount-small = Did you mean { $thousands }? Write the amount in full. If it really is { $amount }, add { $currency }.
intake-debt-too-large = Row { $row }: a mortgage of { $debt } is not below the value of { $name }, { $appraisal }. Check the amounts and send it again.
intake-ask-debt-row = Row { $row }, “{ $text }”, looks like a debt of { $currency }{ $amount }, and not a property. Which property is it on?
intake-option-debt-on = On { $name }
intake-ask-debt-column = The column “{ $column }” has { $amount } beside { $name }. Are these debts that go with the properties, to come off their values?
intake-option-debts = Yes, take them off
intake-option-no-debts = No, it is only a detail
intake-ask-cash = Row { $row }, “{ $text }”, looks like money: { $currency }{ $amount }. Money takes no bids, and is simply shared. Is it money?
intake-option-cash = Yes, money to share
intake-option-ordinary = No, an ordinary property
intake-ask-advance = Row { $row }, “{ $text }”: has somebody already had { $currency }{ $amount } on account of their share?
intake-option-advance = Yes, it was already drawn
intake-ask-kept = Row { $row }, “{ $text }”: does it stay with { $name } by agreement, on account of their share?
intake-option-kept = Yes, it stays there
intake-file-scan = That file is a scan, and I do not guess numbers from one: a wrong digit costs a lot. Let us take them one at a time. Write the first property and its value, such as “Herzl 12: 2,100,000”.
intake-pdf-damaged = The PDF is damaged. Ask the appraiser to send it again, or type the properties.
intake-pdf-pages = The file has { $pages } pages, and I read up to { $limit }. Send only the pages that have the values.
intake-no-value = I found no table of values in the document, and no sentence that values the property. You can type the properties and their values.
intake-ask-words = The digits say { $amount }, and the words say { $spelt }. It is best to ask the appraiser. Which is right?
intake-ask-value = I found more than one value: { $quotes }. What is the property worth?
intake-option-each-value = Each is a property of its own
intake-ask-rows-or-sentence = The document has rows of amounts, and also a conclusion: “{ $quote }”. Which should I read?
intake-option-rows = The rows: each is a property
intake-option-sentence = The conclusion
intake-ask-comparables = The only table that I found looks like comparable sales, and not your properties. If so, send the values of the properties themselves.
intake-option-not-comparables = These are our properties
intake-ask-struck = “{ $text }” is struck out (rows: { $rows }; { $count } in all). Include them in the division?
intake-ask-loose = In row { $row } I read “{ $name }” at { $amount }, but it also says “{ $text }”, which I did not use. If that changes the value, send it again with the final amount.
intake-ask-loose-line = Row { $row }, “{ $text }”, has a number that I did not use, and I did not count it as a property. If it is one, send it again with its full value.
intake-option-as-read = You read it right, go on
intake-ask-quantity = Row { $row } has { $text } under “{ $column }”. I read each row as one property, here at { $amount }. If these are several units, send a row for each.
intake-ask-part = Row { $row } has { $text } under “{ $column }”. I divide the whole amount, { $amount }. If only a part of it is yours, send that part's value.
intake-ask-short-row = Row { $row } is short of an amount, and { $amount } may be the value or “{ $column }”. If the value is missing, add it and send it again.
intake-option-is-value = That is the value
intake-roster-share-in-name = Row { $row }: “{ $name }” still holds a share that I could not read. Write the name, and then one fraction or percentage.
intake-note-passed = Other amounts in the text, such as a purchase price or a quick-sale value, were not counted ({ $count }).
intake-note-picture-pages = Pages without text were not read: { $pages }.
intake-note-corrected = The list was corrected by its sender.
intake-note-twice = “{ $name }” is already listed at that value, and was counted once.
intake-note-namesake = ⚠️ “{ $name }” appears twice, at different values. If it is one property, drop a row.
intake-note-file-unread = ⚠️ The file “{ $name }” was not read, and is not in the list.
intake-ask-part-valued = The report says “{ $quote }”, which seems to value a part of the property. I will divide { $amount } among the owners. If they are dividing all of it, send the full value.
intake-roster-struck = Row { $row } ({ $name }) is struck out. Remove the row or the line through it, and send again.
intake-ask-working = The report's table seems to work out one flat from its parts, and I found no final value. If it is one flat, write me its name and value.
intake-ask-outside-table = Outside the table there are lines with an amount ({ $count }), and I did not count them: { $quotes }. If they are properties, go on, and then add them in the preview.
