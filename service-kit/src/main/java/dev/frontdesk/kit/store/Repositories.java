package dev.frontdesk.kit.store;

import io.quarkus.arc.All;
import io.quarkus.arc.InstanceHandle;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.inject.Singleton;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/**
 * Finds an entity's Panache repository, for the kit's code that works on any kind of resource.
 * Every entity that is shown as a resource needs one.
 */
@Singleton
public final class Repositories {
  private final Map<Type, InstanceHandle<PanacheRepositoryBase<?, ?>>> byEntity = new HashMap<>();

  Repositories(@All List<InstanceHandle<PanacheRepositoryBase<?, ?>>> all) {
    for (InstanceHandle<PanacheRepositoryBase<?, ?>> repository : all) {
      for (Type type : repository.getBean().getTypes()) {
        if (type instanceof ParameterizedType base
            && base.getRawType().equals(PanacheRepositoryBase.class)) {
          byEntity.put(base.getActualTypeArguments()[0], repository);
        }
      }
    }
  }

  @SuppressWarnings("unchecked") // It was filed under its own type argument.
  public <T> PanacheRepositoryBase<T, UUID> of(Class<T> entity) {
    InstanceHandle<PanacheRepositoryBase<?, ?>> repository = byEntity.get(entity);
    if (repository == null) {
      throw new IllegalStateException(
          "Add a bean that implements PanacheRepositoryBase<" + entity.getSimpleName() + ", UUID>");
    }
    return (PanacheRepositoryBase<T, UUID>) repository.get();
  }
}
