menu-link = A personal link for an owner without Telegram
button-links = 🔗 An owner without Telegram
button-new-link = 🔗 A new personal link, without Telegram
button-copy = 📋 Copy the message
button-sliders = 🎚 Edit with sliders
button-page-open = My private page
link-about =
    <b>An owner without Telegram</b>
    They get a personal link by WhatsApp or SMS, and bid for themselves on a page that only they see. I will send you the link and the reminders privately, to pass on.
link-ask-setup = To add an owner, reply to this message with the name, such as: Grandma Rachel. If the name is already listed, tap it.
link-ask = Who needs a link? Tap the name.
link-for-organiser =
    🔗 <b>The personal link of { $name }</b>
    Pass the message below to { $name } alone, by WhatsApp or SMS. <b>Do not activate the link yourself:</b> it will work only on the first phone that activates it.
link-message = Hello { $name }, this is your personal link to the division “{ $title }”. Open it on your own phone, and keep this message:
link-waits = { $organiser }, the link for { $name } waits in your private chat with me. Tap the button.
sorry-link = I could not send the personal link. Ask for a new one in the group: /link
refusal-no-page = The private page is not turned on for this server, so there are no links. Ask whoever runs the bot. Meanwhile a relative can act for an owner without Telegram.
refusal-link-name = { $name } is not on the roster, and no owner can be added after the opening. To choose from the list: /link
announce-linked = 🔗 From now on <b>{ $name }</b> acts by a personal link, without Telegram. The link goes to { $by } to pass on, and I will say here when it is activated.
announce-link-taken = 🔗 The personal link of <b>{ $name }</b> was activated on { $time }. From now on it works only on that device. Do check with { $name } that it is the right one.
announce-link-back = The vote is over, so the personal link that sealed acts for <b>{ $name }</b> again. To replace it, ask for a new move: /manage
board-link-waiting = by personal link, not yet activated
board-link-taken = by personal link, activated
party-account = { $name }
party-link = the personal link of { $name }
party-new-link = the new personal link
handover-to-link = The new link goes through { $organiser }, and whoever activates it first acts for { $name }.
handover-from-link = 📞 I cannot tell { $from }, who has no Telegram. Please do so yourselves: the answer is given on the private page.
reminder-links = 📞 We are waiting for { $names } to seal. I cannot write to them, so please remind them to open their personal link.
relay-ask = 📨 <b>Please pass this on to { $name }</b>, by WhatsApp or SMS:
relay-untaken = The personal link is not activated yet, so send the first message again too, with the full link. If you do not have it, ask for a new link in the group: /link
relay-opened = { $name }, you can now say what each property is worth to you, and seal.
relay-reminder = { $name }, a reminder: the division still waits for your answer.
relay-vote = { $name }, the division needs a vote, yours too.
relay-handover = { $name }, this matters: there is a request to change who acts for an owner, perhaps for you. You can object on your page.
relay-result = { $name }, the division has a result. Your own explanation waits on your page.
relay-release = { $name }, you are asked to agree to publishing everybody's bids. You may refuse.
relay-stopped = { $name }, the division was stopped, and the seals are void. The details are on your page.
relay-restored = { $name }, the division was restored from a backup, and what you did last may be lost. Check on your page.
relay-by = The deadline: { $time }.
relay-silent-by = With no seal by { $time }, you will count as accepting the appraisal.
relay-object-by = With no objection by { $time }, the change will stand.
button-copy-address = 📋 Copy the link
links-off = ⚠️ The private page is turned off on this server, so owners who take part by a link cannot act. Ask whoever runs the bot to turn it on, or move them to a Telegram account: /manage
seal-link-untaken = 🔗 The personal link of { $names } is not activated yet, and whoever activates it first can seal. If you want to be sure that it reached the right hands, wait before you seal.
announce-relinked = ⚠️ At the request of { $by }, the personal link of <b>{ $name }</b>, which was already activated, is replaced by a new one. The earlier link no longer works, and what was entered there is erased. Do check with { $name } that this is right.
