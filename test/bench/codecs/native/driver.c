/* The process of asn1c's codecs. Decoding includes freeing; encoding is into a reused buffer. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "InsertSubscriberDataArg.h"
#include "TCMessage.h"
#include "USSD-Arg.h"
#include "UpdateLocationArg.h"

enum { TYPE_COUNT = 4, MAX_MESSAGES = 256, MAX_LENGTH = 1024 };

struct message {
  unsigned char bytes[MAX_LENGTH];
  size_t length;
  void *value;
};

static struct subject {
  asn_TYPE_descriptor_t *type;
  struct message messages[MAX_MESSAGES];
  int count;
} subjects[TYPE_COUNT];

static unsigned char output[MAX_LENGTH];

static void require(int holds, const asn_TYPE_descriptor_t *type, const char *fault) {
  if (holds) return;
  fprintf(stderr, "%s: %s\n", type->name, fault);
  exit(1);
}

static void *decode(asn_TYPE_descriptor_t *type, const struct message *message) {
  void *value = NULL;
  asn_dec_rval_t result = ber_decode(NULL, type, &value, message->bytes, message->length);
  require(result.code == RC_OK && result.consumed == message->length, type, "cannot decode");
  return value;
}

static void encode(asn_TYPE_descriptor_t *type, const struct message *message) {
  asn_enc_rval_t result = der_encode_to_buffer(type, message->value, output, sizeof output);
  require(result.encoded == (ssize_t)message->length, type, "cannot encode");
}

static void load(struct subject *subject, asn_TYPE_descriptor_t *type) {
  char path[128];
  unsigned char head[2];
  snprintf(path, sizeof path, "%s.bin", type->name);
  FILE *file = fopen(path, "rb");
  require(file != NULL, type, "no file of messages");
  subject->type = type;
  while (fread(head, 2, 1, file) == 1) {
    require(subject->count < MAX_MESSAGES, type, "too many messages");
    struct message *message = &subject->messages[subject->count++];
    message->length = head[0] << 8 | head[1];
    require(message->length <= MAX_LENGTH, type, "a message is too long");
    require(fread(message->bytes, message->length, 1, file) == 1, type, "a message is cut short");
    message->value = decode(type, message);
    encode(type, message);
    require(memcmp(output, message->bytes, message->length) == 0, type, "encodes to other bytes");
  }
  fclose(file);
}

static long long now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1000000000LL + time.tv_nsec;
}

static long long measure(const struct subject *subject, int decoding, long passes) {
  asn_TYPE_descriptor_t *type = subject->type;
  long long start = now();
  while (passes-- > 0) {
    for (int i = 0; i < subject->count; i++) {
      if (decoding) type->free_struct(type, decode(type, &subject->messages[i]), 0);
      else encode(type, &subject->messages[i]);
    }
  }
  return now() - start;
}

int main(void) {
  char direction[16], name[64];
  long passes;
  load(&subjects[0], &asn_DEF_USSD_Arg);
  load(&subjects[1], &asn_DEF_UpdateLocationArg);
  load(&subjects[2], &asn_DEF_InsertSubscriberDataArg);
  load(&subjects[3], &asn_DEF_TCMessage);
  while (scanf("%15s %63s %ld", direction, name, &passes) == 3) {
    int n = 0;
    while (n < TYPE_COUNT && strcmp(subjects[n].type->name, name) != 0) n++;
    if (n == TYPE_COUNT) puts("-");
    else printf("%lld\n", measure(&subjects[n], strcmp(direction, "decode") == 0, passes));
    fflush(stdout);
  }
  return 0;
}
