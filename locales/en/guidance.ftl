greeting =
    Hello! I help co-owners divide apartments <b>without a lottery</b>.

    1. An appraisal is uploaded, and all the owners join.
    2. Each tells me in private what every apartment is worth to them.
    3. I work out who gets what and who pays whom.

    Whoever taps the button will organise the division.
button-start-division = Start a division
welcome =
    Hello! I help co-owners divide apartments <b>without a lottery</b>.

    A division runs in the owners' group. If there is one already, tap “I am an owner” there. If not, add me to a group.

    Want to see how it works first? The practice takes two minutes.
button-practice = 🎓 A two-minute practice
button-add-to-group = Add me to a group
button-privacy = Privacy
language-ask = Which language? · באיזו שפה לכתוב?
waiting-joined = ✅ You are on the roster.
waiting-share = Your share: { $share }
waiting-next = When bidding opens I will write to you here, and you can say what each property is worth to you. Meanwhile you can practise, or go back to the group.
waiting-money-only = You chose <b>money only</b>, and no property. When bidding opens you will only need to confirm.
button-want-property = A property after all
button-rename = Change the name
button-act-for = Act for another owner too
button-leave = Leave the roster
ask-name = What name should the roster show? Type it here. To leave: /cancel
ask-act-for = Whom else will you act for? Type the name. It will join the roster, and the group will see that you act for it. To leave: /cancel
left-roster = You have left the roster of “{ $title }”. To come back, tap “I am an owner” in the group.
money-only-on = Noted: money only, and no property. To change your mind, tap “Money only” on the board.
money-only-off = Noted: you take part in dividing the properties.
dialogue-left = All right, I changed nothing. To go on: /start
dialogue-none = No question is open just now. A division itself can be cancelled only in its group. To go on: /start
loose-text = I did not understand that, and changed nothing.
loose-file = I am not expecting a file from you just now, so I did not read it. Here is what you can do:
anonymous-tap = That was sent anonymously, and I need to know who you are. Tap to go on under your own name.
button-its-me = Go on as me
help-setup = We are setting up: the appraisal is uploaded, the owners join, and the shares are set.
help-bidding = Bidding is open: each owner says in private what every property is worth to them, and seals. The calculation follows the last seal.
help-computing = Everybody has sealed, and the calculation is running. There is nothing to do.
help-voting = In every division somebody would rather swap, so the owners vote on how to go on. Everybody must choose the same.
help-settled =
    The division is complete.
    /result the result
    /report a report to print
    /lottery compared with a lottery
    /envy your own comparison (in private)
    /forget erase your bids (in private)
    /release publish the full record (in the group)
help-cancelled = The division was cancelled. A new one can start in the group: /new
help-join = If you are an owner, tap “I am an owner” on the board in the group.
help-appraiser = The appraisal is yours to upload: send me the file in private, or /appraise in the group.
help-bidder =
    It is safest to enter what each property is really worth to you: you are then sure of at least your share, by your own figures. A higher bid makes the property likelier to be yours, and raises what you may pay for it.
    /bid your bids
    /seal seal them
    /unseal open the seal
help-bidder-group = Your bids go only in the private chat with me. The button is on the board.
help-organiser-setup =
    You are the organiser. In the group:
    /shares the shares
    /terms the terms
    /manage appoint, remove and more
    /open open bidding
help-organiser =
    You are the organiser. In the group:
    /remind remind those who are missing
    /deadline set a deadline
    /manage changes and cancelling
help-always-dm =
    /status where things stand
    /practice a rehearsal
    /privacy who sees what
help-always-group =
    /status show the board
    /privacy who sees what
privacy =
    🔐 <b>Who sees what</b>

    <b>The whole group:</b> the appraisal, roster, shares, terms, who has sealed, votes and receipts. And at the end, who gets what and who pays whom.

    <b>You alone:</b> your bids, your own calculation and your comparison with the others. Not even the organiser or the appraiser sees them. The full record is released only if every owner agrees.

    <b>Good to know:</b>
    • The result often lets others work out your bid on the property that you get.
    • Whoever runs the bot's server can read what it stores, and messages pass through Telegram.
    • Once the division has ended you can erase your bids: /forget in the private chat.
forget-ask =
    <b>Erase your bids and all your private figures?</b>
    The public result stays. Afterwards your statement cannot be made, and the division's full record can no longer be released. This cannot be undone.
button-forget-yes = Yes, erase
forget-done = Your bids and private figures in “{ $title }” are erased here. Messages already sent in this chat are kept by Telegram; you can clear them from the chat's menu.
practice-title = 🎓 Practice
practice-player = You
practice-sister = Noa
practice-brother = Avi
practice-sea = Seaside flat
practice-garden = Garden flat
practice-city = City flat
practice-intro =
    🎓 <b>This is only practice.</b> Nothing here touches a real division.

    You, Noa and Avi have inherited three flats. They have sealed already. Pick a flat you would like, raise it, tap “Balance” and then “Seal”.
practice-done = 🎓 <b>That is all.</b> Too high a bid costs money, and too low a bid can lose a flat. It is safest to write what it is really worth to you.
practice-ended = The practice is over and erased.
button-practice-again = Practise again
button-end-practice = End the practice
menu-new = Start a new division
menu-status = Where the division stands
menu-appraise = Upload the appraisal
menu-join = Join the roster
menu-leave = Leave the roster
menu-shares = Set the shares
menu-terms = The terms
menu-open = Open bidding
menu-deadline = Set a deadline
menu-remind = Remind those who are missing
menu-vote = Vote on how to go on
menu-result = The result
menu-report = A report to print
menu-lottery = Compare with a lottery
menu-release = Release the full record, if all agree
menu-manage = Manage the division
menu-cancel = Cancel the division
menu-cancel-dm = Leave the current question
menu-language = Language · שפה
menu-privacy = Who sees what
menu-help = Help
menu-bid = My bids
menu-seal = Seal my bids
menu-unseal = Unseal my bids
menu-practice = A two-minute practice
menu-envy = My comparison with the others
menu-switch = Switch to another division or owner
menu-forget = Erase my bids
lesson-cards = 🎓 <b>Only in a rehearsal: what your siblings bid</b>
lesson-bids =
    <b>{ $name }</b>
    Your sister { $sister } · your brother { $brother }
lesson-premium = ⚠️ Note that you paid <b>{ $amount } over the appraisal</b>. The gain above is real only if the flat truly is worth what you wrote.
lesson-what-ifs = 🎓 <b>What if you had bid otherwise?</b>
lesson-what-if = With <b>{ $bid }</b> on { $favourite }, you would get: { $lot } · { $payment }.
lesson-worse = By the amounts that you sealed, that would have cost you { $amount }.
lesson-better = This time you would have saved { $amount }. But without seeing the others' bids, that is also how a flat is lost.
lesson-same = It would have made no difference to you.
lesson-outbid =
    <b>And if you lose?</b> Had your sister bid { $bid } on { $favourite }, she would have got it.
    You would get: { $lot } · { $payment }. By your own amounts that is worth { $worth }, and you are due { $due }.
