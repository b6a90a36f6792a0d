page-title = Haluka: your private page
page-home = Haluka: open your private page from the link that you were sent, or from the button in Telegram.
page-needs-script = The page is loading. If it does not appear, open the link in an up-to-date browser, such as Chrome or Safari.
page-of = The private page of { $name }
page-ok = OK
page-attention = Please note
page-loading = Loading…
page-unreachable = There is no connection. The page will try again by itself.
page-offline = No connection. The page may be out of date.
page-offline-kept = No connection. Your changes are kept on this device, and will be sent when it returns.
page-saving = Saving…
page-saved = Saved
page-unsure = No answer came, so this may or may not have been done. When the connection returns, the page will show how things stand. If nothing changed, tap again.
page-not-done = There is no connection, so this was not done. Try again when it returns.
page-unsaved = These changes were not saved, since things changed before they arrived:
page-stale = Things have changed meanwhile, so this was not done. See on the page how they stand now.
page-draft-changed = Your bids have changed elsewhere meanwhile, so this was not done. Check the present amounts, and try again.
page-already-sealed = Your bids are already sealed, and nothing changed. To change them, unseal first.
page-forgotten = Your bids and private figures were erased at your request.
page-more = And { $count } more, in your personal report.
page-no-picture = The picture did not load. The same comparison is written here in words.
page-intro =
    What is each property worth to you?
    If you want it, <b>raise</b> its amount. If not, <b>lower</b> it. The total must stay as in the appraisal, so tap “Balance” at the end. The others do not see your amounts.
page-intro-free =
    What is each property worth to you?
    If you want it, <b>raise</b> its amount. If not, <b>lower</b> it. The others do not see your amounts.
page-intro-single =
    What is the property worth to you?
    The highest bid wins it, and the other owners get money.
page-attempt = <b>This is attempt { $attempt }.</b> The last one settled nothing. Your amounts are kept, and you need to seal again.
page-reopened = <b>The division was opened again,</b> and you need to seal again.
page-properties = The properties
page-bid = Worth to you
page-bid-for = Worth to you: { $name }
page-slider-for = Slider: { $name }
page-raise = Raise: { $name }
page-lower = Lower: { $name }
page-appraisal = Appraisal: { $amount }
page-same = As appraised
page-above = { $amount } above the appraisal
page-below = { $amount } below the appraisal
page-balanced-up = Balancing raised it by { $amount }
page-balanced-down = Balancing lowered it by { $amount }
page-provisional = (not final until you balance)
page-decline = Not interested
page-declined = You are not interested in it.
page-total = Your total: { $total }
page-on-budget = ✅ Balanced: { $total }, as appraised
page-over = The total is { $amount } above the appraisal
page-under = The total is { $amount } below the appraisal
page-balance = Balance
page-review = Check and seal
page-search = Search
page-sort = Order
page-sort-listed = As listed
page-sort-dear = Dearest first
page-sort-cheap = Cheapest first
page-sort-raised = Most raised first
page-any = Any
page-shown = Showing { $count } of { $total }
page-standing = What it means in money
page-limit-ask =
    What is the most that you can pay?
    If you can pay only so much, write it here. You will never be asked for more.
page-limit = The most I can pay
page-limit-save = Save the amount
page-limit-unchanged = Your limit has not changed.
page-limit-lapsed = The division has grown, and your limit can no longer be kept. Talk to the organiser, or tap “No limit”.
page-which = Which amount is right?
page-clash = <b>{ $name }:</b> here you set { $here }, but meanwhile it became { $there } elsewhere.
page-money-only = All that is left is to confirm
page-sealed-waiting = The result will appear here once everybody has sealed. You can close the page and come back. Until the last seal you can also change your mind.
page-sealed-figures = What you sealed
page-receipt =
    Your receipt
    The same code is published with the result, and shows that your bids were not altered. It tells nothing of the amounts.
    { $receipt }
page-setup = The division is still being set up. When bidding opens, you will say here what each property is worth to you. Meanwhile, check the appraisal and your share below.
page-want-money = I want money only, and no property
page-computing = Waiting for the result
page-cancelled = It will have no result, and your bids stay private.
page-votes = For “{ $choice }”: { $names }
page-vote-stuck = ⚠️ <b>The vote is stuck:</b> everybody has voted, but not alike, and a majority is not enough. Talk it over and change your votes. Failing that, ask { $name } to cancel the division.
page-handover = Your answer is needed
page-moved =
    This page no longer acts for you
    Your place has moved to another account or link, or your name was removed. Nobody has seen your bids. If that is a mistake, talk to { $organiser } and the other owners.
page-vote-moved =
    Your vote has moved to another account or link
    The bids that you sealed stand unread, and the result will appear here. If that is a mistake, talk to { $organiser } and the other owners.
page-division = About the division
page-file-workbook = The tables, for Excel
page-file-word = The report, for Word
page-file-receipts = Everybody's receipts
page-file-record = The full record
page-file-sent = The file is on its way to your private chat with the bot.
page-forget-closes = This page will close too. If you need the reports, save them first.
page-privacy =
    Who sees what
    <b>Only you</b> see your bids and your own figures. The organiser and the appraiser do not, unless all the owners agree to publish them.

    <b>Everybody</b> sees the appraisal, who has sealed, the votes and the result. The result often lets others work out your bid on what you got.

    Whoever runs the server can read what it stores. Once the division has ended, you can erase your bids here.
page-link-care = The page opens only in this browser, and whoever uses it can act for you. Do not clear its data. The page sends no messages, so look in once a day until the division ends.
page-take = Yes, I am { $name }
gate-invitation =
    This is the personal link of { $name }
    On this page you will say what each property is worth to you, unseen by the others.

    Once you tap the button below, the link works <b>only on this device, and in this browser</b>. So tap only on your own device, and not in a private window. If the link is not yours, do not tap.

    The page sends no messages. Reminders come through { $organiser }, and it is wise to look in once a day, by the same link.
gate-taken =
    This link is already activated
    It was activated on { $time }, and since then it works only on that device and in that browser.

    <b>Was that you?</b> Open it there.
gate-forgotten =
    Your bids are erased
    So are your own figures, and this page is closed. If there was a result, it stays in the group.
gate-bad-link =
    This link does not work here
    It may have been cut in copying, replaced by a new one, or activated on another device. Tap the link in the first message that you got. If that fails too, ask the organiser.
gate-no-cookies =
    This browser keeps no cookies
    It could not recognise you without them, so the link was not activated. Allow cookies, or open the link in Chrome or Safari.
gate-bad-launch =
    I could not tell who you are
    This page opens from inside Telegram, by the button in your private chat with the bot.
gate-old-launch =
    This sign-in has expired
    Close the window, send the bot /start, and open the page again from the button. Your bids are kept.
gate-used-launch =
    This sign-in has already been used
    Close the window, send the bot /start, and open the page again from the button. Your bids are kept.
gate-session-over =
    This page has closed
    Close the window, send the bot /start, and go on from there.
gate-not-yours =
    This page is not yours
    Open the page from the button in your own private chat with the bot.
gate-foreign =
    The request came from another address
    Nothing changed. Open the page from the link that you were sent, or from the button in Telegram.
gate-malformed =
    I did not understand the request
    Nothing changed. Open the page afresh, and try again.
gate-too-large =
    The request is too large
    The limit is 16 kilobytes, and nothing changed. Open the page afresh, and try again.
gate-too-fast =
    Too many requests have come
    Wait a minute, and try again. What you have written is kept.
gate-unavailable =
    The server has a passing fault
    Try again in a few minutes. What you have written is kept.
page-retrying = Your changes are kept on this device, and the page will try again by itself.
page-after-saving = The figures will appear here once your changes are saved.
gate-taken-live = <b>Not you, or is the device lost?</b> Tell the other owners at once, and ask the organiser for a new link.
gate-taken-ended = <b>Not you, or is the device lost?</b> The division has ended, and no new link is given, so that your bids stay private. Ask the other owners for the report. If it was not you who sealed, tell them, and do not sign it.
page-intro-buy =
    Would you buy the others out, and at what value?
    Set what the whole property is worth to you. If you would not, tap “Not interested”, and your share of the appraisal is still promised. If nobody meets the appraisal, it stays in common or is sold.
page-intro-buyout =
    Would you buy the others out, and at what value?
    Each amount stands by itself. You may tap “Not interested” on anything, and your share of the appraisal is still promised.
page-limit-zero = If you cannot pay at all, write 0.
page-limit-least = Set { $amount }, the lowest possible
page-zeros = You wrote { $currency }{ $bid }, and { $name } is appraised at { $currency }{ $appraisal }. Is the number of zeros right?
page-was-wiped = <b>Your name has passed between accounts or links.</b> If you had entered bids or a limit, they were erased to keep them private, and you need to enter them again.
page-own-move = <b>There is a request to move your place to another account or link.</b> If it is not yours, tap “Object”.
page-agree-ask =
    Give up this page?
    If you agree, you can no longer act from here, and whoever has the other account or link acts for you. Agree only if that is what you asked for.
page-agree-yes = Yes, move it
