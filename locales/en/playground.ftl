## The page

playground-title = Haluka · Playground
playground-brand = Haluka
playground-tagline = Fair division, no lottery
playground-about = This is a playground: the bot is real, the family is made up, and nothing goes to Telegram.
playground-who = Who am I now?
playground-me = That's me
playground-role-family = Family
playground-role-appraiser = Appraiser
playground-chats = Chats
playground-group-subtitle = Everyone sees it
playground-dm-title = Private chat
playground-dm-subtitle = Only { $name } sees it
playground-unread = Unread messages: { $count }
playground-sample-appraisal = Sample appraisal
playground-play = Full demo
playground-more = More options
playground-start-over = Start over
playground-go-back = Back to the previous family
playground-started-over = This is a new group. “Back to the previous family” brings back the old one.
playground-other-language = עברית
playground-add = Add
playground-add-title = Add a person to the group
playground-name = Name
playground-cancel = Cancel
playground-close = Close
playground-ok = OK

## A chat

playground-bot-name = Haluka
playground-bot-badge = bot
playground-joined = { $name } joined the group
playground-bot-joined = The bot was added to the group
playground-dm-intro = The bot can write privately only to people who wrote to it first.
playground-start = Start
playground-write-as = Message as { $name }
playground-caption = Caption
playground-send = Send
playground-attach = Attach a file
playground-commands = Commands
playground-reply = Reply
playground-reply-to = Reply to { $name }
playground-edit = Edit
playground-edited = edited
playground-attached = Attached file
playground-picture = Picture
playground-enlarge = Enlarge the picture
playground-download = Download
playground-newest = To the newest message
playground-busy = The bot is working…
playground-copied = Copied
playground-unheard = The bot did not see this message. In a group it sees only commands and replies to its own messages.
playground-no-answer = The bot did not answer. Check in the terminal that it is running.
playground-offline = No connection. Check in the terminal that the program is still running.

## Refusals

playground-too-big = The file is too big. You can send up to 25 MB here.
playground-empty-file = The file is empty. Choose another one.
playground-long-caption = The caption is too long. You can write up to 1,024 characters.
playground-bad-name = Write a name of up to 64 characters.
playground-full = There is room for 20 people here, and they are all in the group.
playground-stale = That did not work. Reload the page and try again.

## The family

playground-group-name = The Levi family
playground-family-names = Miriam, Yossi, Dana, Avi, Rachel
playground-appraiser-name = Gideon
playground-spare-names = Noa, Eitan, Tamar, Moshe, Shira, Amos, Liat, Benny, Orit, Haim, Yael, Ron, Esther, David

## The sample division

playground-sample-title = Father's apartments
playground-sample-file = Sample appraisal.xlsx
playground-sample-columns = Property, Floor, Rooms, Area (sqm), Value (NIS)
playground-sample-properties = Apartment 1, Apartment 2, Apartment 3, Apartment 4, Apartment 5
playground-step-new = A division starts in the family group.
playground-step-appraise = The appraiser's file goes in, and the bot shows what it read.
playground-step-join = The family joins the division.
playground-step-start = Everyone opens a private chat with the bot.
playground-step-open = All is ready. Bidding opens.
playground-step-bid = What is each apartment worth to { $name }? The rest of the family does not see it.
playground-step-seal = { $name } seals the bids.
playground-step-result = Here is the result. Everyone also has a personal explanation in private.
playground-step-stalled = The demo stopped because the bot did not answer. Check in the terminal that it is running.
playground-hurry = Skip to the result
playground-stop = Stop
playground-grandmother = Grandma Leah
playground-role-link = No Telegram
playground-phone = The phone of { $name }
playground-grandmother-waits = There is no Telegram here, and no personal link has come yet. Start a division, tap “An owner without Telegram” on the board, and reply with the name { $name }. The link goes to the organiser, and from there to this phone.
playground-step-link = Grandma has no Telegram, so she needs a personal link.
playground-step-invited = Grandma gets the link by WhatsApp, and opens it.
playground-step-taken = One tap, and the link works on her phone alone.
playground-step-her-bid = Grandma bids for herself, on a page that only she sees.
playground-step-her-seal = Grandma seals her bids.
