package dev.frontdesk.client;

/** A key that the gateway takes in place of a token. It does not expire, so it is never renewed. */
final class AccessKey implements TokenSource {

  static final String HEADER = "X-Access-Key";

  private final String key;

  AccessKey(String key) {
    this.key = key;
  }

  @Override
  public String accessToken() {
    return key;
  }
}
