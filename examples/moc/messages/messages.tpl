@# One catalogue of messages for a C server, a Java client, a web page, a database and a shell script.
@> include banner.tpl

@{open messages.h
@> call banner /* " */"
@{  foreach m in ALL_CLASSES
#define MSG_@(:up @(:snake-case @(Name))) "@(:c-string @(text))"
@}
@}

@{open Messages.java
@> call banner // ""
final class Messages {
@{  foreach m in ALL_CLASSES
    static String @(:camelCase @(Name))(@(:format-list ::foreach p in properties : String @(Name))) {
        return String.format("@(:java-string @(text))"@(:format-list ::foreach p in properties : , @(Name)));
    }
@}
}
@}

@{open messages.json
{
@{  foreach m in ALL_CLASSES
  "@(Name)": {"status": @(http), "text": "@(:json @(:replace %s {0} @(text)))"}@(:if ! last :then ,)
@}
}
@}

@{open messages.html
@> call banner <!-- " -->"
<dl>
@{  foreach m in ALL_CLASSES
  <dt class="@(:if @(http) >= 500 :then server:else client)">@(Name)</dt>
  <dd>@(:replace %s <var>…</var> @(:html @(text)))</dd>
@}
</dl>
@}

@{open messages.sql
@> call banner -- ""
@{  foreach m in ALL_CLASSES
INSERT INTO messages VALUES ('@(Name)', @(http), '@(:sql @(text))');
@}
@}

@{open messages.sh
@> call banner # ""
@{  foreach m in ALL_CLASSES
@(:snake-case @(Name))=@(:shell @(text))
@}
@}
