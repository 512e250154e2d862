package mvm.file;

/** The media types that common endings of names stand for. */
public final class ContentTypes {
    private ContentTypes() {}

    /** Null if the ending is not known. */
    public static String ofName(String name) {
        String ending = name.contains(".") ? name.substring(name.lastIndexOf('.') + 1).lowerCase() : "";
        return switch (ending) {
            case "txt", "text" -> "text/plain";
            case "htm", "html" -> "text/html";
            case "css", "csv" -> "text/" + ending;
            case "js" -> "text/javascript";
            case "md", "markdown" -> "text/markdown";
            case "json", "xml", "pdf", "zip", "rtf", "wasm" -> "application/" + ending;
            case "gz" -> "application/gzip";
            case "tar" -> "application/x-tar";
            case "jar" -> "application/java-archive";
            case "png", "gif", "bmp", "webp" -> "image/" + ending;
            case "jpg", "jpeg" -> "image/jpeg";
            case "tif", "tiff" -> "image/tiff";
            case "svg" -> "image/svg+xml";
            case "mp3" -> "audio/mpeg";
            case "wav" -> "audio/x-wav";
            case "mp4", "webm" -> "video/" + ending;
            default -> null;
        };
    }
}
