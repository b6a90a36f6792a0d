muted-text =
    ⚠️ <b>I cannot write in the group.</b> I lack the permission “Send messages”.
    Ask a group admin to allow it in the group's settings, under “Permissions”, or to make me an admin. Nothing is lost: the messages wait, and will go out by themselves.
muted-topic =
    ⚠️ <b>The division's topic is closed,</b> and I cannot write in it.
    Ask a group admin to reopen it, or to make me an admin. Meanwhile I will write in General, if that is open. Nothing is lost.
muted-other =
    ⚠️ <b>Telegram does not let me write in the group.</b>
    Ask a group admin to check that I have the permission “Send messages”, or to make me an admin. Nothing is lost: the messages wait, and will go out by themselves.
forbidden-documents = I cannot send the file here: the group lacks the permission “Send files”. A group admin can allow it. You can also get it in private:
forbidden-photos = I cannot send the picture here: the group lacks the permission “Send photos”. A group admin can allow it. You can also get it in private:
button-file-in-dm = 💬 Get it in private
status-in-topic = The board of { $titles } is shown in the topic where the division began. If that topic was deleted, it appears here.
refusal-which-division = This group has several divisions, and I cannot tell which you mean. Write in its topic, or use its board's buttons: /status
refusal-anonymous-lapsed = That message was handled already, or is over an hour old. Send it again if need be.
refusal-download-hosting = I cannot receive files, because of a setting on my server. Nothing has changed. Tell whoever runs the bot, and meanwhile paste the content as a message.
