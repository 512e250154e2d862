/* Generated from messages.moc. Do not edit. */
#define MSG_CLOSED "Joe's \"Best\" Shop is closed"
#define MSG_NO_SUCH_ITEM "There is no item \"%s\""
#define MSG_BAD_PATH "Use C:\\orders\\<year> & not %s"
#define MSG_OVER_BUDGET "That costs more than %s \342\202\254"
